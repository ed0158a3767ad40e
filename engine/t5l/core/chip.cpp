#include "engine/t5l/core/chip.h"

#include "engine/t5l/core/arithmetic_unit.h"

#include <numeric>

namespace t5::t5l {
namespace {

constexpr unsigned watchdogOn = 0x02;
constexpr unsigned startBit = 0x80;

} // namespace

void Chip::powerOn()
{
    processor.xdata = {};
    processor.xdataUsed = 0;
    m_upperCells.clear();
    m_noticed.reset();
    reset();
}

void Chip::reset()
{
    catchUpTimers(processor.now);
    processor.pc = 0;
    processor.registers = {};
    processor.registers[sfr::SP] = 7;
    interrupts = {};
    holdsInterrupts = m_isGivingCommand = false;
    m_canCells = {};
    for (Uart& each : m_uarts)
        each.reset();
    reschedule(processor.now);
}

void Chip::catchUpTimers(Cycles now)
{
    m_timers.catchUp(processor.registers, m_port3, now);
}

void Chip::catchUp()
{
    const Cycles now = processor.now;
    if ((processor.registers[sfr::MUX_SEL] & watchdogOn) != 0 &&
        now >= m_watchdogFedAt + coreClock) {
        faults.push_back({CoreFault::Watchdog, processor.pc});
        reset();
    }
    catchUpTimers(now);
    if (now >= m_nextSample) {
        if (uart(3).waiting() < m_sampleFrame.size())
            uart(3).queue(m_sampleFrame);
        m_nextSample = noEvent;
    }
    reschedule(now);
}

void Chip::reschedule(Cycles now)
{
    constexpr Cycles samplesASecond = 16'000;
    Registers& registers = processor.registers;

    const unsigned before = std::exchange(m_port3, levels(3));
    for (const unsigned pin : {0U, 1U}) {
        const unsigned flag = 2U << (2 * pin);
        const bool isLow = (m_port3 >> pin & 1) == 0;
        const bool followsLevel = (registers[sfr::TCON] & flag >> 1U) == 0;
        if (isLow && (followsLevel || (before >> pin & 1U) != 0))
            registers[sfr::TCON] |= lowByte(flag);
        else if (followsLevel)
            registers[sfr::TCON] &= lowByte(~flag);
    }

    if (!uart(3).listens(registers) || !hasAnalogLink())
        m_nextSample = noEvent;
    else if (m_nextSample == noEvent)
        m_nextSample = (now * samplesASecond / coreClock + 1) * coreClock / samplesASecond + 1;

    m_nextEvent = std::min(m_nextSample, m_timers.nextOverflow(registers, m_port3));
    for (Uart& each : m_uarts) {
        if (each.nextEvent() != noEvent || each.waiting() > 0)
            each.catchUp(registers, now);
        m_nextEvent = std::min(m_nextEvent, each.nextEvent());
    }
    if ((registers[sfr::MUX_SEL] & watchdogOn) != 0)
        m_nextEvent = std::min(m_nextEvent, m_watchdogFedAt + coreClock);
}

void Chip::takeInterrupt(const InterruptSource& source)
{
    if (source.isClearedOnEntry())
        retime(source.flags, lowByte(processor.registers[source.flags] & ~source.flag),
               processor.now);
    interrupts.enter(source, processor.registers);
    processor.enter(source.vector, *this);
    hasStirred = true;
}

void Chip::skip(Cycles time, Cycles since)
{
    processor.now += time;
    if (m_watchdogFedAt >= since)
        m_watchdogFedAt += time;
}

bool Chip::hasAnalogLink() const
{
    constexpr int linkBaud = 1'612'800;
    return uart(3).baud(processor.registers) >= linkBaud;
}

void Chip::setSamples(const std::array<unsigned, 4>& samples)
{
    for (const std::size_t pair : {0U, 1U}) {
        const unsigned first = samples.at(2 * pair) & 0xFFFU;
        const unsigned second = samples.at(2 * pair + 1) & 0xFFFU;
        m_sampleFrame.at(3 * pair + 1) = lowByte(first >> 8U << 4U | second >> 8U);
        m_sampleFrame.at(3 * pair + 2) = lowByte(first);
        m_sampleFrame.at(3 * pair + 3) = lowByte(second);
    }
    m_sampleFrame.back() =
        lowByte(std::accumulate(m_sampleFrame.begin(), m_sampleFrame.end() - 1, 0));
}

std::uint8_t Chip::outputs(std::size_t port) const
{
    constexpr std::array modes{sfr::P0MDOUT, sfr::P1MDOUT, sfr::P2MDOUT, sfr::P3MDOUT};
    return processor.registers[modes.at(port)];
}

std::uint8_t Chip::levels(std::size_t port) const
{
    return lowByte((processor.registers[sfr::P0 + 0x10 * port] & outputs(port)) |
                   (inputs(port) & ~outputs(port)));
}

void Chip::setInputs(std::size_t port, std::uint8_t levels)
{
    catchUp();
    m_inputs.at(port) = levels;
    reschedule(processor.now);
}

void Chip::notice(CoreFault fault, std::uint16_t pc)
{
    if (const auto kind = static_cast<std::size_t>(fault); !m_noticed[kind]) {
        m_noticed[kind] = true;
        faults.push_back({fault, pc});
    }
}

void Chip::noticeFaultOfWrite()
{
    if (m_lateFault)
        notice(*std::exchange(m_lateFault, std::nullopt), processor.pc);
}

std::uint8_t& Chip::nextExtendedRegister()
{
    return processor.registers[extendedRegisters + (processor.registers[sfr::EXADR]++ & 0x3FU)];
}

std::uint8_t Chip::read(std::uint8_t address, bool latch, Cycles now)
{
    using namespace sfr;
    hasStirred = true;
    switch (address) {
    case P0:
    case P1:
    case P2:
    case P3:
        return latch ? processor.registers[address] : levels((address - 0x80U) / 0x10U);
    case EXDATA:
        return nextExtendedRegister();
    case TL0:
    case TL1:
    case TH0:
    case TH1:
    case TL2:
    case TH2:
        ++m_effects;
        catchUpTimers(now);
        break;
    default:
        break;
    }
    return processor.registers[address];
}

bool Chip::write(std::uint8_t address, std::uint8_t value, Cycles now)
{
    using namespace sfr;
    Registers& registers = processor.registers;
    hasStirred = true;
    switch (address) {
    case RAMMODE:
        return setRamMode(value);
    case IEN0:
    case IEN1:
    case IEN2:
    case IP0:
    case IP1:
        registers[address] = value;
        return holdsInterrupts = interrupts.pending(registers) != nullptr;
    case TL0:
    case TL1:
    case TH0:
    case TH1:
    case TL2:
    case TH2:
        return retime(address, value, now);
    case P3:
    case P3MDOUT:
        // Only its first two pins are wired to anything else.
        if (((registers[address] ^ value) & 3) != 0)
            return retime(address, value, now);
        break;
    case TCON:
    case TMOD:
    case IRCON:
    case T2CON:
    case TRL2L:
    case TRL2H:
    case SCON0:
    case SCON1:
    case SCON2T:
    case SCON2R:
    case SCON3T:
    case SCON3R:
    case SREL1L:
    case SREL1H:
    case CAN_IR:
        return registers[address] != value && retime(address, value, now);
    case SBUF0:
    case SBUF1:
        return send(address == SBUF0 ? 2 : 3, value, now);
    case SBUF2_TX:
    case SBUF3_TX:
        return send(address == SBUF2_TX ? 4 : 5, value, now);
    case BODE2_DIV_L_GUIDE:
        registers[BODE2_DIV_L] = value;
        break;
    case MUX_SEL:
        return setWatchdog(value, now);
    case CAN_CR:
        // There is no bus, so its settings are applied and its frames have left at once.
        value &= lowByte(~0x24U);
        break;
    case EXDATA:
        nextExtendedRegister() = value;
        return false;
    case MAC_CN:
    case DIV_CN:
        if (value >= startBit && address == MAC_CN)
            multiplyAndAdd(registers, value);
        registers[address] = value % startBit;
        if (value < startBit || address == MAC_CN || divideWithRemainder(registers, value))
            return false;
        m_lateFault = CoreFault::DividesByZero;
        return true;
    default:
        break;
    }
    registers[address] = value;
    return false;
}

bool Chip::retime(std::uint8_t address, std::uint8_t value, Cycles now)
{
    catchUpTimers(now);
    processor.registers[address] = value;
    reschedule(now);
    return true;
}

bool Chip::send(int number, std::uint8_t byte, Cycles now)
{
    if (!uart(number).send(byte, processor.registers, now))
        m_lateFault = CoreFault::SendsTooSoon;
    m_nextEvent = std::min(m_nextEvent, uart(number).nextEvent());
    return true;
}

bool Chip::setWatchdog(std::uint8_t value, Cycles now)
{
    const bool switchesOn = (value & ~processor.registers[sfr::MUX_SEL] & watchdogOn) != 0;
    processor.registers[sfr::MUX_SEL] = value & 0xFEU;
    if (switchesOn || (value & 1U) != 0)
        m_watchdogFedAt = now;
    if (switchesOn)
        m_nextEvent = std::min(m_nextEvent, now + coreClock);
    return switchesOn;
}

bool Chip::setRamMode(std::uint8_t value)
{
    enum Bit : std::uint8_t { Granted = 0x10, Reads = 0x20, Start = 0x40, Request = 0x80 };
    const bool requests = (value & Request) != 0;
    processor.registers[sfr::RAMMODE] =
        lowByte((value & ~(Granted | Start)) | (requests ? Granted : 0));
    const bool stops = (value & Start) != 0 && moveCell((value & Reads) != 0, value & 15U);
    m_isGivingCommand = m_isGivingCommand && requests;
    return stops;
}

std::span<std::uint8_t> Chip::ownCell(std::size_t cell)
{
    constexpr std::size_t cells = Ram::size / 4;
    constexpr std::size_t firstCanCell = 0xFF0060;
    if (cell >= cells && cell < 2 * cells) {
        m_upperCells.resize(Ram::size);
        return std::span(m_upperCells).subspan(4 * (cell - cells), 4);
    }
    if (cell >= firstCanCell && cell < firstCanCell + m_canCells.size() / 4)
        return std::span(m_canCells).subspan(4 * (cell - firstCanCell), 4);
    return {};
}

bool Chip::moveCell(bool reads, unsigned enables)
{
    constexpr std::size_t systemCells = 0x800;
    const std::span address = std::span(processor.registers).subspan(sfr::ADR_H, 3);
    const std::span data = std::span(processor.registers).subspan<sfr::DATA3, 4>();
    const std::size_t cell = readBigEndian(address);
    writeBigEndian(address, cell + processor.registers[sfr::ADR_INC]);

    const auto vp = static_cast<Vp>(2 * cell);
    const bool isVariable = cell < Ram::size / 4;
    const ByteView old = isVariable ? variables->bytes(vp, 4) : ownCell(cell);
    if (old.empty()) {
        m_lateFault = CoreFault::NoSuchCell;
        return true;
    }
    if (reads) {
        std::copy_n(old.begin(), 4, data.begin());
        return false;
    }

    std::array<std::uint8_t, 4> merged{};
    for (std::size_t index = 0; index < merged.size(); ++index)
        merged[index] = (enables & 8U >> index) != 0 ? data[index] : old[index];
    if (!std::ranges::equal(merged, old)) {
        ++m_effects;
        if (isVariable)
            variables->write(vp, merged);
        else
            std::ranges::copy(merged, ownCell(cell).begin());
        hasChangedVariables = hasChangedVariables || isVariable;
        m_isGivingCommand = m_isGivingCommand || cell < systemCells;
    }
    for (const int half : {0, 1}) {
        if (isVariable && (enables & 12U >> (2 * half)) != 0 && watches.contains(vp + half))
            writtenWatch = vp + half;
    }
    return writtenWatch.has_value();
}

} // namespace t5::t5l
