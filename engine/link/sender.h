#pragma once

#include "engine/link/pacing.h"
#include "engine/link/serial_port.h"

#include <QObject>
#include <QSerialPort>
#include <QTimer>

namespace t5 {

/// Sends one stream to a panel without blocking: a handshake, the paced bursts, and a second
/// handshake that shows the panel got to the end.
class Sender : public QObject {
    Q_OBJECT

public:
    Sender(PortSettings settings, std::vector<Burst> bursts, QObject* parent = nullptr);

    /// `finished()` follows exactly once, from the event loop.
    void start();

Q_SIGNALS:
    void progressed(int burstsSent, int burstCount);
    /// The port is closed by then. Without an error, everything was sent.
    void finished(const t5::Diagnostics& diagnostics);

private:
    enum class Stage : std::uint8_t { Opening, Greeting, Sending, Confirming, Done };

    void step();
    void open();
    void greet();
    void sendNextBurst();
    void readReplies();
    void handleReply(ByteView content);
    void write(ByteView bytes, Duration thenWait);
    void finish(std::optional<Diagnostic> diagnostic);
    void finish(DiagnosticCode code, const QString& message);

    PortSettings m_settings;
    std::vector<Burst> m_bursts;
    QSerialPort m_port;
    QTimer m_timer;
    Framer m_framer{Crc::On};
    Stage m_stage = Stage::Opening;
    int m_greetings = 0;
    bool m_heardAnything = false;
    std::size_t m_nextBurst = 0;
};

} // namespace t5
