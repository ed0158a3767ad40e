#include "engine/t5l/core/uart.h"

#include <algorithm>

namespace t5::t5l {
namespace {

constexpr Cycles bitsInAByte = 10;
constexpr unsigned receivedFlag = 0x01;

struct UartRegisters {
    sfr::Address sendControl;
    std::uint8_t sentFlag;
    sfr::Address receiveControl;
    std::uint8_t receiverOn;
    sfr::Address received;
};

const UartRegisters& registersOfUart(int number)
{
    using namespace sfr;
    static constexpr std::array<UartRegisters, 4> all{{{SCON0, 2, SCON0, 0x10, SBUF0},
                                                       {SCON1, 2, SCON1, 0x10, SBUF1},
                                                       {SCON2T, 1, SCON2R, 0x80, SBUF2_RX},
                                                       {SCON3T, 1, SCON3R, 0x80, SBUF3_RX}}};
    return all.at(static_cast<std::size_t>(number - Uart::first));
}

} // namespace

void SentBytes::add(std::uint8_t byte)
{
    constexpr std::ptrdiff_t fewestKept = 0x8000;
    if (std::ssize(m_last) == 2 * fewestKept)
        m_last.erase(m_last.begin(), m_last.begin() + fewestKept);
    m_last.push_back(byte);
    ++m_count;
}

ByteView SentBytes::since(std::uint64_t position) const
{
    return ByteView(m_last).last(static_cast<std::size_t>(
        std::min<std::uint64_t>(m_count - std::min(position, m_count), m_last.size())));
}

bool Uart::queue(ByteView bytes)
{
    const ByteView taken =
        bytes.first(std::min(bytes.size(), mostWaiting - std::min(waiting(), mostWaiting)));
    m_waiting.insert(m_waiting.end(), taken.begin(), taken.end());
    return taken.size() == bytes.size();
}

void Uart::queuePause()
{
    if (waiting() < mostWaiting)
        m_waiting.push_back(pause);
}

Cycles Uart::bitTime(const Registers& registers) const
{
    using namespace sfr;
    const auto word = [&](Address high, Address low) -> Cycles {
        return registers[high] << 8 | registers[low];
    };
    const Cycles halves = (registers[PCON] & 0x80U) != 0 ? 1 : 2;
    if (m_number == 2 && (registers[ADCON] & 0x80U) == 0)
        return halves * 16 * 12 * (256 - registers[TH1]);
    if (m_number == 2)
        return halves * 32 * (1024 - word(SREL0H, SREL0L) % 1024);
    if (m_number == 3)
        return 32 * (1024 - word(SREL1H, SREL1L) % 1024);
    return 8 * std::max<Cycles>(1, m_number == 4 ? word(BODE2_DIV_H, BODE2_DIV_L)
                                                 : word(BODE3_DIV_H, BODE3_DIV_L));
}

int Uart::baud(const Registers& registers) const
{
    return static_cast<int>(coreClock / bitTime(registers));
}

bool Uart::listens(const Registers& registers) const
{
    const UartRegisters& own = registersOfUart(m_number);
    return (registers[own.receiveControl] & own.receiverOn) != 0;
}

bool Uart::send(std::uint8_t byte, const Registers& registers, Cycles now)
{
    const bool wasIdle = m_sentAt == noEvent;
    m_leaving = byte;
    m_sentAt = now + bitsInAByte * bitTime(registers);
    return wasIdle;
}

void Uart::catchUp(Registers& registers, Cycles now)
{
    // Longer than a cycle of the GUI core, and than the silence by which programs end a frame.
    constexpr Cycles pauseTime = coreClock / 25;
    const UartRegisters& own = registersOfUart(m_number);
    if (m_sentAt <= now) {
        m_sent.add(m_leaving);
        registers[own.sendControl] |= own.sentFlag;
        m_sentAt = noEvent;
    }
    if (m_arrivesAt <= now) {
        if (m_waiting.front() != pause) {
            registers[own.received] = lowByte(m_waiting.front());
            registers[own.receiveControl] |= receivedFlag;
        }
        m_waiting.pop_front();
        m_lastArrival = m_arrivesAt;
        m_arrivesAt = noEvent;
    }
    if (m_arrivesAt != noEvent || m_waiting.empty() || !listens(registers) ||
        (registers[own.receiveControl] & receivedFlag) != 0)
        return;
    // Never at once, since programs clear the flag before they fetch the byte.
    const Cycles time = m_waiting.front() == pause ? pauseTime : bitsInAByte * bitTime(registers);
    m_arrivesAt = std::max(m_lastArrival + time, now + time * 3 / 4);
}

} // namespace t5::t5l
