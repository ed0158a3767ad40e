#pragma once

#include "engine/t5l/core/registers.h"
#include "engine/values/bytes.h"

#include <deque>

namespace t5::t5l {

/// The end of all that has left a serial port. Readers keep their own place in it.
class SentBytes {
public:
    void add(std::uint8_t byte);
    [[nodiscard]] std::uint64_t count() const { return m_count; }
    /// Those after the first `position`, as far as they are still kept.
    [[nodiscard]] ByteView since(std::uint64_t position) const;

private:
    std::uint64_t m_count = 0;
    Bytes m_last;
};

/// One of the core's serial ports, and what waits on its line.
///
/// A byte arrives only when the program is ready for it, where a real line would overrun.
class Uart {
public:
    static constexpr int first = 2;
    static constexpr int last = 5;
    static constexpr std::size_t mostWaiting = std::size_t{256} * 1024;

    explicit Uart(int number) : m_number(number) {}

    /// Says whether there was room for all of them.
    bool queue(ByteView bytes);
    /// A silence on the line, after what is queued.
    void queuePause();
    [[nodiscard]] std::size_t waiting() const { return m_waiting.size(); }
    [[nodiscard]] const SentBytes& sent() const { return m_sent; }
    [[nodiscard]] int baud(const Registers& registers) const;
    [[nodiscard]] bool listens(const Registers& registers) const;

    /// Says whether the byte before it had left. If not, that one is lost.
    bool send(std::uint8_t byte, const Registers& registers, Cycles now);
    /// Does what is due, and starts on the next byte if it can.
    void catchUp(Registers& registers, Cycles now);
    [[nodiscard]] Cycles nextEvent() const { return std::min(m_sentAt, m_arrivesAt); }
    /// Drops what is under way.
    void reset() { m_sentAt = m_arrivesAt = noEvent; }

private:
    static constexpr std::uint16_t pause = 0x100;

    [[nodiscard]] Cycles bitTime(const Registers& registers) const;

    int m_number;
    std::deque<std::uint16_t> m_waiting;
    Cycles m_arrivesAt = noEvent;
    Cycles m_lastArrival = 0;
    std::uint8_t m_leaving = 0;
    Cycles m_sentAt = noEvent;
    SentBytes m_sent;
};

} // namespace t5::t5l
