#include "engine/t5l/core/processor.h"

#include "engine/t5l/core/instructions.h"

#include <algorithm>
#include <bit>

namespace t5::t5l {
namespace {

constexpr unsigned carryFlag = 0x80;
constexpr unsigned halfCarryFlag = 0x40;
constexpr unsigned overflowFlag = 0x04;

/// The direct addresses that are mere memory.
constexpr auto isPlain = [] {
    using namespace sfr;
    std::array<bool, 256> plain{};
    std::fill_n(plain.begin(), 0x80, true);
    for (const Address address :
         {SP, DPL, DPH, DPC, ACC, B, ADR_H, ADR_M, ADR_L, ADR_INC, DATA3, DATA2, DATA1, DATA0})
        plain.at(address) = true;
    return plain;
}();

/// One run. All of it is inlined into one function, so that its members stay in the host's
/// registers: a store to a byte could change any that were in memory.
class Interpreter {
public:
    using Stop = Processor::Stop;

    Interpreter(Processor& processor, const CodeMemory& code, Bus& bus, Cycles until)
        : m_state(processor), m_code(code), m_bus(bus), m_pc(processor.pc), m_now(processor.now),
          m_until(until)
    {
    }

    template <bool HasMark>
    [[gnu::always_inline]] Stop run(const std::uint8_t* opcodes, const ProcessorMark* mark)
    {
        const unsigned markedPc = HasMark ? mark->pc : 0;
        while (m_now < m_until) {
            dispatch(opcodes[m_pc]);
            if (HasMark && m_pc == markedPc && m_until > 0 && m_state.registers == mark->registers)
                stop(Stop::Mark);
        }
        m_state.pc = m_pc;
        m_state.now = m_now;
        return m_stop;
    }

private:
#define T5_INLINE [[gnu::always_inline]]
#define T5_CASE(N)                                                                                 \
    case (N):                                                                                      \
        return execute<(N)>();
#define T5_CASES_4(N) T5_CASE(N) T5_CASE((N) + 1) T5_CASE((N) + 2) T5_CASE((N) + 3)
#define T5_CASES_16(N) T5_CASES_4(N) T5_CASES_4((N) + 4) T5_CASES_4((N) + 8) T5_CASES_4((N) + 12)
#define T5_CASES_64(N)                                                                             \
    T5_CASES_16(N) T5_CASES_16((N) + 16) T5_CASES_16((N) + 32) T5_CASES_16((N) + 48)

    T5_INLINE void dispatch(std::uint8_t opcode)
    {
        switch (opcode) {
            T5_CASES_64(0U)
            T5_CASES_64(64U)
            T5_CASES_64(128U)
            T5_CASES_64(192U)
        }
    }

    template <unsigned Opcode>
    T5_INLINE void execute()
    {
        if constexpr (Opcode == undefinedOpcode) {
            stop(Stop::Undefined);
        } else {
            constexpr unsigned row = Opcode >> 4U;
            constexpr unsigned column = Opcode & 15U;
            constexpr unsigned length = instructionLength(Opcode);
            constexpr unsigned cycles = instructionCycles(Opcode);
            const std::uint8_t first = m_code.bytes[m_pc + std::size_t{1}];
            const std::uint8_t second = m_code.bytes[m_pc + std::size_t{2}];
            jump(m_pc + length);
            if constexpr (column == 0)
                executeColumn0<row>(first, second);
            else if constexpr (column == 1)
                transfer(row % 2 != 0, (m_pc & 0xF800U) | (row / 2) << 8U | first);
            else if constexpr (column == 2)
                executeColumn2<row>(first, second);
            else if constexpr (column == 3)
                executeColumn3<row>(first, second);
            else if constexpr (column == 4)
                executeColumn4<row>(first, second);
            else
                executeOnOperand<row, column>(first, column == 5 ? second : first, second);
            m_now += cycles;
        }
    }

    // The rows and columns are those of the table in formOf().

    template <unsigned Row>
    T5_INLINE void executeColumn0(std::uint8_t first, std::uint8_t second)
    {
        switch (Row) {
        case 0x1:
            if (bit(first, true)) {
                setBit(first, false);
                branch(true, second);
            }
            return;
        case 0x2:
            return branch(bit(first), second);
        case 0x3:
            return branch(!bit(first), second);
        case 0x4:
            return branch(carry() != 0, first);
        case 0x5:
            return branch(carry() == 0, first);
        case 0x6:
            return branch(a() == 0, first);
        case 0x7:
            return branch(a() != 0, first);
        case 0x8:
            return branch(true, first);
        case 0x9:
            return setDptr(unsigned{first} << 8U | second);
        case 0xA:
            return setCarry(!bit(first) || carry() != 0);
        case 0xB:
            return setCarry(!bit(first) && carry() != 0);
        case 0xC:
            // The pointer moves first, which shows when it is pushed itself.
            return push(lowByte(read(first) + (first == sfr::SP ? 1 : 0)));
        case 0xD:
            return write(first, pop());
        case 0xE:
            return setA(m_state.xdata[xdataIndex(takeDptr())]);
        case 0xF:
            return storeXdata(takeDptr());
        default:
            return;
        }
    }

    template <unsigned Row>
    T5_INLINE void executeColumn2(std::uint8_t first, std::uint8_t second)
    {
        switch (Row) {
        case 0x0:
        case 0x1:
            return transfer(Row == 1, unsigned{first} << 8U | second);
        case 0x2:
            return leave();
        case 0x3:
            stop(Stop::Reti);
            return leave();
        case 0x4:
        case 0x5:
        case 0x6:
            return write(first, logic<Row>(read(first, true), a()));
        case 0x7:
            return setCarry(bit(first) || carry() != 0);
        case 0x8:
            return setCarry(bit(first) && carry() != 0);
        case 0x9:
            return setBit(first, carry() != 0);
        case 0xA:
            return setCarry(bit(first));
        case 0xB:
            return setBit(first, !bit(first, true));
        case 0xC:
        case 0xD:
            return setBit(first, Row == 0xD);
        case 0xE:
            return setA(m_state.xdata[xdataIndex(paged(0))]);
        default:
            return storeXdata(paged(0));
        }
    }

    template <unsigned Row>
    T5_INLINE void executeColumn3(std::uint8_t first, std::uint8_t second)
    {
        const unsigned old = a();
        switch (Row) {
        case 0x0:
            return setA(old >> 1U | old << 7U);
        case 0x1:
            setA(old >> 1U | carry() << 7U);
            return setCarry((old & 1U) != 0);
        case 0x2:
            return setA(old << 1U | old >> 7U);
        case 0x3:
            setA(old << 1U | carry());
            return setCarry(old >= 0x80);
        case 0x4:
        case 0x5:
        case 0x6:
            return write(first, logic<Row>(read(first, true), second));
        case 0x7:
            return jump(old + dptr());
        case 0x8:
            return setA(m_code.bytes[(old + m_pc) & 0xFFFFU]);
        case 0x9:
            return setA(m_code.bytes[(old + dptr()) & 0xFFFFU]);
        case 0xA:
            return setDptr(dptr() + 1);
        case 0xB:
            return setCarry(carry() == 0);
        case 0xC:
        case 0xD:
            return setCarry(Row == 0xD);
        case 0xE:
            return setA(m_state.xdata[xdataIndex(paged(1))]);
        default:
            return storeXdata(paged(1));
        }
    }

    template <unsigned Row>
    T5_INLINE void executeColumn4(std::uint8_t first, std::uint8_t second)
    {
        const unsigned old = a();
        switch (Row) {
        case 0x0:
            return setA(old + 1);
        case 0x1:
            return setA(old - 1);
        case 0x7:
            return setA(first);
        case 0x8:
            return divide();
        case 0xA:
            return multiply();
        case 0xB:
            return compare(old, first, second);
        case 0xC:
            return setA(old << 4U | old >> 4U);
        case 0xD:
            return adjustDecimal();
        case 0xE:
            return setA(0);
        case 0xF:
            return setA(~old);
        default:
            return calculate<Row>(first);
        }
    }

    /// `next` is the byte after the operand's own.
    template <unsigned Row, unsigned Column>
    T5_INLINE void executeOnOperand(std::uint8_t first, std::uint8_t next, std::uint8_t second)
    {
        const unsigned old = a();
        switch (Row) {
        case 0x0:
        case 0x1:
            return store<Column>(first, load<Column>(first, true) + (Row == 0 ? 1U : 0xFFU));
        case 0x7:
            return store<Column>(first, next);
        case 0x8:
            return write(next, load<Column>(first));
        case 0xA:
            return store<Column>(first, read(first));
        case 0xB:
            return Column == 5 ? compare(old, read(first), second)
                               : compare(load<Column>(first), first, second);
        case 0xC: {
            const unsigned other = load<Column>(first);
            store<Column>(first, old);
            return setA(other);
        }
        case 0xD:
            return Column == 6 || Column == 7 ? exchangeDigit<Column>()
                                              : countDown<Column>(first, next);
        case 0xE:
            return setA(load<Column>(first));
        case 0xF:
            return store<Column>(first, old);
        default:
            return calculate<Row>(load<Column>(first));
        }
    }

    template <unsigned Row>
    T5_INLINE static unsigned logic(unsigned left, unsigned right)
    {
        return Row == 4 ? left | right : Row == 5 ? left & right : left ^ right;
    }

    template <unsigned Row>
    T5_INLINE void calculate(unsigned operand)
    {
        const unsigned old = a();
        if (Row >= 4 && Row <= 6)
            return setA(logic<Row>(old, operand));
        const unsigned more = operand + (Row == 2 ? 0 : carry());
        const unsigned result = Row == 9 ? old - more : old + more;
        // Bit n is the carry or the borrow that goes into bit n.
        const unsigned carries = old ^ operand ^ result;
        setFlags(carryFlag | halfCarryFlag | overflowFlag,
                 (carries >> 1U & carryFlag) | (carries << 2U & halfCarryFlag) |
                     ((carries ^ carries >> 1U) >> 5U & overflowFlag));
        setA(result);
    }

    T5_INLINE void multiply()
    {
        const unsigned product = a() * at(sfr::B);
        setA(product);
        at(sfr::B) = lowByte(product >> 8U);
        setFlags(carryFlag | overflowFlag, product > 0xFF ? overflowFlag : 0);
    }

    T5_INLINE void divide()
    {
        const unsigned divisor = at(sfr::B);
        setFlags(carryFlag | overflowFlag, divisor == 0 ? overflowFlag : 0);
        if (divisor != 0) {
            at(sfr::B) = lowByte(a() % divisor);
            setA(a() / divisor);
        }
    }

    T5_INLINE void adjustDecimal()
    {
        unsigned value = a();
        if ((value & 15U) > 9 || (at(sfr::PSW) & halfCarryFlag) != 0)
            value += 6;
        if (value > 0x9F || carry() != 0) {
            value += 0x60;
            setCarry(true);
        }
        setA(value);
    }

    template <unsigned Column>
    T5_INLINE void exchangeDigit()
    {
        const unsigned other = load<Column>(0);
        store<Column>(0, (other & 0xF0U) | (a() & 15U));
        setA((a() & 0xF0U) | (other & 15U));
    }

    template <unsigned Column>
    T5_INLINE void countDown(std::uint8_t address, std::uint8_t offset)
    {
        const unsigned old = load<Column>(address, true);
        store<Column>(address, old - 1);
        branch(old != 1, offset);
    }

    T5_INLINE void compare(unsigned left, unsigned right, std::uint8_t offset)
    {
        setCarry(left < right);
        branch(left != right, offset);
    }

    T5_INLINE void jump(unsigned target)
    {
        m_pc = static_cast<std::uint16_t>(target);
    }

    T5_INLINE void branch(bool isTaken, std::uint8_t offset)
    {
        if (isTaken)
            jump(static_cast<unsigned>(m_pc + static_cast<std::int8_t>(offset)));
    }

    T5_INLINE void transfer(bool isCall, unsigned target)
    {
        if (isCall) {
            push(lowByte(m_pc));
            push(lowByte(m_pc >> 8U));
        }
        jump(target);
    }

    T5_INLINE void leave()
    {
        const unsigned high = pop();
        jump(high << 8U | pop());
    }

    T5_INLINE void push(std::uint8_t value)
    {
        const std::uint8_t top = ++at(sfr::SP);
        if (top == 0) [[unlikely]]
            m_bus.notice(CoreFault::StackOverflow, m_pc);
        at(indirect(top)) = value;
    }

    T5_INLINE unsigned pop()
    {
        return at(indirect(at(sfr::SP)--));
    }

    T5_INLINE std::uint8_t& at(unsigned index)
    {
        return m_state.registers[index];
    }
    T5_INLINE std::uint8_t& r(unsigned number)
    {
        return at((at(sfr::PSW) & 0x18U) | number);
    }
    T5_INLINE unsigned a()
    {
        return at(sfr::ACC);
    }
    T5_INLINE void setA(unsigned value)
    {
        at(sfr::ACC) = lowByte(value);
    }
    T5_INLINE unsigned carry()
    {
        return unsigned{at(sfr::PSW)} >> 7U;
    }
    T5_INLINE void setCarry(bool isSet)
    {
        setFlags(carryFlag, isSet ? carryFlag : 0);
    }
    T5_INLINE void setFlags(unsigned mask, unsigned flags)
    {
        at(sfr::PSW) = lowByte((at(sfr::PSW) & ~mask) | flags);
    }

    T5_INLINE unsigned dptr()
    {
        return unsigned{at(sfr::DPH)} << 8U | at(sfr::DPL);
    }
    T5_INLINE void setDptr(unsigned value)
    {
        at(sfr::DPL) = lowByte(value);
        at(sfr::DPH) = lowByte(value >> 8U);
    }

    /// For MOVX, after which DPC may have it move.
    T5_INLINE unsigned takeDptr()
    {
        const unsigned address = dptr();
        if (const unsigned mode = at(sfr::DPC); (mode & 1U) != 0) [[unlikely]]
            setDptr((mode & 2U) != 0 ? address - 1 : address + 1);
        return address;
    }

    T5_INLINE unsigned paged(unsigned number)
    {
        return unsigned{at(sfr::P2)} << 8U | r(number);
    }

    T5_INLINE std::size_t xdataIndex(unsigned address)
    {
        if (address < Processor::xdataStart) [[unlikely]]
            m_bus.notice(CoreFault::LowXdata, static_cast<std::uint16_t>(m_pc - 1));
        return address % Processor::xdataStart;
    }

    T5_INLINE void storeXdata(unsigned address)
    {
        const std::size_t index = xdataIndex(address);
        m_state.xdata[index] = at(sfr::ACC);
        if (index >= m_state.xdataUsed) [[unlikely]]
            m_state.xdataUsed = index + 1;
    }

    T5_INLINE unsigned read(std::uint8_t address, bool latch = false)
    {
        if (isPlain[address]) [[likely]]
            return at(address);
        return address == sfr::PSW ? m_state.psw() : m_bus.read(address, latch, m_now);
    }

    T5_INLINE void write(std::uint8_t address, unsigned value)
    {
        if (isPlain[address] || address == sfr::PSW) [[likely]]
            at(address) = lowByte(value);
        else if (m_bus.write(address, lowByte(value), m_now))
            stop(Stop::Bus);
    }

    template <unsigned Column>
    T5_INLINE unsigned load(std::uint8_t address, bool latch = false)
    {
        return Column == 5  ? read(address, latch)
               : Column < 8 ? at(indirect(r(Column & 1U)))
                            : r(Column & 7U);
    }

    template <unsigned Column>
    T5_INLINE void store(std::uint8_t address, unsigned value)
    {
        if (Column == 5)
            write(address, value);
        else
            (Column < 8 ? at(indirect(r(Column & 1U))) : r(Column & 7U)) = lowByte(value);
    }

    T5_INLINE static std::uint8_t byteOfBit(std::uint8_t number)
    {
        return lowByte(number < 0x80 ? 0x20U + number / 8U : number & 0xF8U);
    }

    T5_INLINE bool bit(std::uint8_t number, bool latch = false)
    {
        return (read(byteOfBit(number), latch) >> (number & 7U) & 1U) != 0;
    }

    T5_INLINE void setBit(std::uint8_t number, bool isSet)
    {
        const unsigned mask = 1U << (number & 7U);
        write(byteOfBit(number), (read(byteOfBit(number), true) & ~mask) | (isSet ? mask : 0));
    }

    T5_INLINE void stop(Stop why)
    {
        m_stop = why;
        m_until = 0;
    }

#undef T5_CASES_64
#undef T5_CASES_16
#undef T5_CASES_4
#undef T5_CASE
#undef T5_INLINE

    Processor& m_state;
    const CodeMemory& m_code;
    Bus& m_bus;
    std::uint16_t m_pc;
    Cycles m_now;
    Cycles m_until;
    Stop m_stop = Stop::Time;
};

template <bool HasMark>
[[gnu::noinline]] Processor::Stop interpret(Processor& processor, const CodeMemory& code,
                                            const std::uint8_t* opcodes, Bus& bus, Cycles until,
                                            const ProcessorMark* mark)
{
    return Interpreter(processor, code, bus, until).run<HasMark>(opcodes, mark);
}

} // namespace

CodeMemory::CodeMemory(ByteView image, const std::set<std::uint16_t>& breakpoints)
    : imageBytes(std::min(image.size(), size))
{
    bytes.fill(0xFF);
    opcodes.fill(undefinedOpcode);
    std::ranges::copy(image.first(imageBytes), bytes.begin());
    std::ranges::copy(image.first(imageBytes), opcodes.begin());
    std::copy_n(bytes.begin(), 2, bytes.begin() + size);
    for (const std::uint16_t address : breakpoints)
        opcodes.at(address) = undefinedOpcode;
}

Processor::Stop Processor::run(const CodeMemory& code, Bus& bus, Cycles until,
                               const ProcessorMark* mark)
{
    return mark != nullptr ? interpret<true>(*this, code, code.opcodes.data(), bus, until, mark)
                           : interpret<false>(*this, code, code.opcodes.data(), bus, until, mark);
}

Processor::Stop Processor::step(const CodeMemory& code, Bus& bus)
{
    return pc < code.imageBytes
               ? interpret<false>(*this, code, code.bytes.data(), bus, now + 1, nullptr)
               : Stop::Undefined;
}

void Processor::enter(std::uint16_t vector, Bus& bus)
{
    constexpr Cycles asLongAsACall = 3;
    for (const std::uint8_t byte : {lowByte(pc), lowByte(pc >> 8U)}) {
        if (++registers[sfr::SP] == 0)
            bus.notice(CoreFault::StackOverflow, pc);
        registers[indirect(registers[sfr::SP])] = byte;
    }
    pc = vector;
    now += asLongAsACall;
}

std::uint8_t Processor::psw() const
{
    return lowByte((registers[sfr::PSW] & 0xFE) | (std::popcount(registers[sfr::ACC]) & 1));
}

} // namespace t5::t5l
