#pragma once

#include "engine/panel/device.h"

#include <deque>
#include <random>

namespace t5 {

/// How unlike an ideal panel a virtual one is.
struct Realism {
    /// Bytes take their time on the wire and commands theirs in the panel, which loses what it has
    /// no room for meanwhile, and is deaf for a while after power-on.
    bool takesTime = false;
    /// If not, animations stay on their first frame.
    bool animates = true;
    /// One byte to the panel in so many is lost, and one reply in so many. 0 for none.
    int losesOneByteIn = 0;
    int losesOneReplyIn = 0;
    /// In place of the panel's own.
    std::optional<int> baud = {};
};

/// A panel at the end of a line, on a clock that the caller keeps. Times must not go back.
class TimedPanel {
public:
    /// Nobody knows the real size. Shipped firmware gets away with sending this much ahead.
    static constexpr std::size_t bufferBytes = 512;

    TimedPanel(AnyDevice panel, const Realism& realism);

    void receive(ByteView bytes, Duration now);
    /// Carries out what is due, and returns the replies that have reached the host by then.
    [[nodiscard]] Bytes advanceTo(Duration now);
    /// Nothing while nothing is under way.
    [[nodiscard]] std::optional<Duration> nextEvent() const;

    void restart(Duration now);
    void replace(AnyDevice panel) { m_panel = std::move(panel); }
    void operate(ByteView operation, Duration now);
    void receiveOnExtension(ByteView bytes, Duration now);
    /// Loses bytes to the panel: `count` of them, after letting `skip` pass.
    void loseBytes(std::size_t skip, std::size_t count);
    void loseReplies(int count) { m_repliesToLose = count; }

    [[nodiscard]] Device& panel() { return *m_panel; }
    [[nodiscard]] int baud() const { return m_baud; }
    /// The bytes that the panel has taken in since the last call.
    [[nodiscard]] Bytes takeConsumed() { return std::exchange(m_consumed, {}); }
    /// How many it has lost for lack of room.
    [[nodiscard]] std::size_t overflowCount() const { return m_overflowCount; }

private:
    struct Arrival {
        std::uint8_t byte = 0;
        Duration time{};
    };

    [[nodiscard]] bool isLost();
    [[nodiscard]] bool happens(int onceIn);
    void work(Duration until);
    void consume(ByteView bytes, Duration time);
    void animateTo(Duration time);
    void queueReplies(Duration time);

    Realism m_realism;
    int m_baud;
    AnyDevice m_panel;
    std::deque<Arrival> m_wire;
    std::deque<Arrival> m_buffer;
    /// Each with the time at which it has arrived.
    std::deque<std::pair<Duration, Bytes>> m_replies;
    Bytes m_consumed;
    Duration m_busyUntil{};
    Duration m_deafUntil{};
    Duration m_animatedTo{};
    std::size_t m_overflowCount = 0;
    std::size_t m_bytesToSpare = 0;
    std::size_t m_bytesToLose = 0;
    int m_repliesToLose = 0;
    std::minstd_rand m_random;
};

} // namespace t5
