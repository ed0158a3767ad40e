#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <QObject>

#include <memory>

namespace t5 {

/// Where a host reaches a panel that is not real, or is listened to.
struct EndpointAddress {
    enum class Kind : std::uint8_t { PseudoTerminal, Tcp, Serial };

    Kind kind = Kind::PseudoTerminal;
    /// The link to make; "PORT" on the loopback address, or "ADDRESS:PORT"; or the serial port.
    QString name;
    /// For a serial port.
    int baud = 115200;
};

/// One end of a line, served by the event loop of the thread that opened it.
class Endpoint : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] static Result<std::unique_ptr<Endpoint>> open(const EndpointAddress& address);

    /// What to tell a client to open.
    [[nodiscard]] virtual QString location() const = 0;

    /// Never waits. Bytes that nobody takes are dropped in the end, as on a wire.
    virtual void write(ByteView bytes) = 0;

    /// Passes on what has arrived by now, without the event loop.
    virtual void drain() = 0;

    /// The rate that the client has set, where that can be told and is a usual one.
    [[nodiscard]] virtual std::optional<int> clientBaud() const { return std::nullopt; }

Q_SIGNALS:
    void received(const t5::Bytes& bytes);
    void broke(const t5::Diagnostic& reason);

protected:
    static constexpr std::int64_t mostBytesQueued = std::int64_t{4} * 1024 * 1024;
};

// Each is in a file of its own.
[[nodiscard]] Result<std::unique_ptr<Endpoint>> openPseudoTerminal(const QString& link);
[[nodiscard]] Result<std::unique_ptr<Endpoint>> listenOnTcp(const QString& address);
[[nodiscard]] Result<std::unique_ptr<Endpoint>> openSerialEndpoint(const QString& port, int baud);

} // namespace t5
