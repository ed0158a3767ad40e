#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/link/serial_port.h"
#include "engine/link/traffic.h"
#include "engine/t5uic1/host/pacing.h"
#include "engine/t5uic1/protocol/reply.h"

#include <QEventLoop>
#include <QIODevice>

#include <deque>

namespace t5 {

/// The host's end of the line to a panel. Every call blocks, so the window uses it from a thread.
///
/// It keeps track of when the panel will be free, and never sends before that. Once the port has
/// broken, sending does nothing and no reply comes.
class PanelPort {
public:
    using Clock = std::chrono::steady_clock;

    enum class Search : std::uint8_t {
        /// Another baud rate or CRC mode is an error.
        AsGiven,
        /// Tries the given ones first, and then the usual rates, with and without CRC.
        AnySettings
    };

    /// Cancelling `stop` cuts every wait short.
    explicit PanelPort(const Progress& stop = Progress::unwatched()) : m_stop(stop) {}

    /// Opens the port, and shakes hands.
    [[nodiscard]] Result<> connect(const PortSettings& wanted, Search search);
    void close();
    [[nodiscard]] bool isOpen() const { return m_port != nullptr; }
    /// Those that the panel answered to.
    [[nodiscard]] const PortSettings& settings() const { return m_settings; }

    /// Is told of what is sent, and of each frame that arrives.
    std::function<void(Flow, ByteView)> tap;

    /// While one lives, the tap is spared checks and their answers, which would swamp a log.
    class Untapped {
    public:
        explicit Untapped(PanelPort& port)
            : m_port(port), m_was(std::exchange(port.m_isUntapped, true))
        {
        }
        ~Untapped() { m_port.m_isUntapped = m_was; }
        Q_DISABLE_COPY_MOVE(Untapped)

    private:
        PanelPort& m_port;
        bool m_was;
    };

    void send(const Burst& burst);
    /// One that takes the panel no time.
    void send(const Command& command);
    void waitUntilFree() { listenUntil(m_freeAt); }
    /// Takes in replies for this long.
    void listen(Duration time) { listenUntil(Clock::now() + time); }

    /// The first such reply that has not been taken, waiting up to `patience` after the panel is
    /// free.
    template <class Kind>
    std::optional<Kind> expect(Duration patience,
                               const std::function<bool(const Kind&)>& accepts = {})
    {
        const auto reply = take(patience, [&](const Reply& each) {
            const Kind* kind = std::get_if<Kind>(&each);
            return kind != nullptr && (!accepts || accepts(*kind));
        });
        return reply ? std::optional(std::get<Kind>(*reply)) : std::nullopt;
    }

    void forgetReplies() { m_replies.clear(); }
    void forgetHandshakes() { std::erase(m_replies, Reply(HandshakeOk{})); }

    /// The answer to a read that was sent. Nothing if it is lost or incomplete.
    [[nodiscard]] std::optional<Bytes> expectData(const ReadMemory& read);
    /// Answers to earlier reads do not count. With `reread()` they do, and those to other reads
    /// stay.
    [[nodiscard]] std::optional<Bytes> read(const ReadMemory& read, int tries);
    [[nodiscard]] std::optional<Bytes> reread(const ReadMemory& read, int tries);

    /// Also ends a frame that has lost its tail, since the handshake brings one.
    [[nodiscard]] bool shakeHands(int tries, Duration patience = std::chrono::milliseconds(400));

    /// Whether the panel has complained of a frame's CRC since the last call.
    [[nodiscard]] bool takeCrcFailure();

    /// The error for a panel that was there and answers no more.
    [[nodiscard]] Failure lost() const;

private:
    void listenUntil(Clock::time_point end);
    void receive(Duration longest);
    void handle(ByteView content);
    std::optional<Reply> take(Duration patience, const std::function<bool(const Reply&)>& accepts);
    [[nodiscard]] bool isAlive() const { return isOpen() && !m_stop.isCancelled(); }
    [[nodiscard]] bool greet(int baud, int tries, Duration patience, Search search);
    [[nodiscard]] Failure whySilent(Search search) const;

    const Progress& m_stop;
    /// Gives the thread the event dispatcher that a serial port needs. It is never run.
    QEventLoop m_dispatcher;
    std::unique_ptr<QIODevice> m_port;
    PortSettings m_settings;
    Framer m_framer{Crc::On};
    std::deque<Reply> m_replies;
    Clock::time_point m_freeAt;
    bool m_heardAnything = false;
    bool m_isUntapped = false;
    /// The panel's own mode, once it has shown that it is not ours.
    std::optional<Crc> m_otherCrc;
};

} // namespace t5
