#include "engine/t5l/core/byte_code.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/core/arithmetic_unit.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/qt_bytes.h"

#include <bit>

namespace t5::t5l {
namespace {

constexpr std::size_t byteCodeEntry = 0x1000;
constexpr std::size_t byteCodeTimerEntry = 0x1004;
constexpr std::size_t interfacePage = 0x800;
constexpr Duration stepTime{125};

} // namespace

/// Carries out instructions: an opcode and the three bytes a, b and c.
class ByteCode::Step {
public:
    Step(ByteCode& owner, Ram& variables, Bytes& registers)
        : m_owner(owner), m_variables(variables), m_registers(registers)
    {
    }

    /// Set by whatever changes anything but the address of the next instruction.
    bool hasEffect = false;

    /// Says whether it is known.
    bool carryOut(ByteView instruction)
    {
        // clang-format off
        enum Opcode : std::uint8_t {
            NOP, MOVXR, LDBR, LDWR, MOVC, MOV, MOVRD, MOVDR, MOVA = 0x0A, ADD, DIV = 0x0E,
            SMAC = 0x10, INC, DEC, LDADR, AND, OR, CRCA = 0x18, TESTS = 0x1E, COMSET, CJNE = 0x21,
            JS, IJNE, RET = 0x25, CALL, GOTO, COMTXD, RDXLEN = 0x2A, RDXDAT, CONFIG = 0x3F, OUTPUT,
            INPUT, DJNZ = 0x43, JU, RETI = 0x47
        };
        // clang-format on
        const unsigned opcode = instruction[0];
        const unsigned a = instruction[1];
        const unsigned b = instruction[2];
        const unsigned c = instruction[3];
        switch (opcode) {
        case NOP:
        // Bytes take no time on its lines, and nothing is wired to its pins.
        case COMSET:
        case CONFIG:
            return true;
        case MOVXR:
            return b <= 1 && moveVariables(a, b == 1, 2 * (c != 0 ? c : number(9, 1)));
        case LDBR:
            return put(own(a), Bytes(c, lowByte(b)));
        case LDWR:
            return setNumber(a, 2, b << 8U | c);
        case MOVC:
            return m_owner.m_table + b <= m_owner.m_code->size() &&
                   put(own(a), ByteView(*m_owner.m_code).subspan(m_owner.m_table, b));
        case MOV:
            return put(own(b), get(own(a), c));
        case MOVRD:
            return put(interfacePage + b, get(own(a), c));
        case MOVDR:
            return put(own(b), get(interfacePage + a, c));
        case MOVA:
            return a == 0 ? put(own(number(3, 1)), get(own(number(2, 1)), number(9, 1)))
                          : a == 1 && put(number(2, 2) % interfacePage,
                                          get(number(0, 2) % interfacePage, number(9, 1)));
        case ADD:
            return setNumber(
                c, 8,
                static_cast<std::uint64_t>(std::int64_t{static_cast<std::int32_t>(number(a, 4))} +
                                           static_cast<std::int32_t>(number(b, 4))));
        case DIV:
            return c == 0 && divide(a, b);
        case SMAC:
            return setNumber(c, 4, number(c, 4) + number(a, 2) * number(b, 2));
        case INC:
        case DEC:
            return b <= 1 &&
                   setNumber(a, b + 1, opcode == INC ? number(a, b + 1) + c : number(a, b + 1) - c);
        case LDADR:
            m_owner.m_table = b << 8U | c;
            return hasEffect = true;
        case AND:
        case OR:
            return combine(a, b, c, opcode == AND);
        case CRCA: {
            const std::uint16_t crc = crc16(get(own(a), number(c, 1)));
            return put(own(b), Bytes{lowByte(crc), lowByte(crc >> 8U)});
        }
        case TESTS: {
            const Bytes left = get(own(a), c);
            const auto same = std::ranges::mismatch(left, get(own(b), c)).in1 - left.begin();
            return setNumber(0, 1, same == c ? 0 : static_cast<std::uint64_t>(same) + 1);
        }
        case CJNE:
            return skipIf(number(a, 1) != number(b, 1), c);
        case JS:
            return skipIf((number(a, 2) ^ 0x8000U) < (number(b, 2) ^ 0x8000U), c);
        case JU:
            return skipIf(number(a, 2) < number(b, 2), c);
        case IJNE:
            return skipIf(number(a, 1) != b, c);
        case DJNZ:
            return setNumber(a, 2, number(a, 2) - b) && skipIf(number(a, 2) != 0, c);
        case GOTO:
            m_owner.m_pc = std::size_t{4} * (b << 8U | c);
            return true;
        case CALL:
            return call(std::size_t{4} * (a << 8U | b));
        case RETI:
            m_owner.m_isInHandler = false;
            [[fallthrough]];
        case RET:
            return leave();
        case COMTXD:
            return isUart(a) && send(lineAt(a), get(own(b), number(c, 2) % 0x100));
        case RDXLEN:
            return isUart(a) &&
                   setNumber(b, 1, std::min<std::size_t>(lineAt(a).received.size(), 0xFD));
        case RDXDAT:
            return isUart(a) && fetch(lineAt(a).received, b, number(c, 1));
        case OUTPUT:
        case INPUT:
            return usePin(opcode == INPUT, b, c);
        default:
            return false;
        }
    }

    bool call(std::size_t address)
    {
        constexpr std::size_t deepest = 32;
        m_owner.m_returns.push_back(std::exchange(m_owner.m_pc, address));
        hasEffect = true;
        return m_owner.m_returns.size() <= deepest;
    }

private:
    /// Where a register of the current page is among them all.
    [[nodiscard]] std::size_t own(std::size_t index) const
    {
        return std::size_t{m_registers[interfacePage] & 7U} << 8U | (index & 0xFFU);
    }

    /// Each wraps around within its page.
    std::uint8_t& at(std::size_t start, std::size_t index)
    {
        return m_registers[(start & ~std::size_t{0xFF}) | ((start + index) & 0xFFU)];
    }

    Bytes get(std::size_t start, std::size_t count)
    {
        Bytes bytes(count);
        for (std::size_t index = 0; index < count; ++index)
            bytes[index] = at(start, index);
        return bytes;
    }

    bool put(std::size_t start, ByteView bytes)
    {
        for (std::size_t index = 0; const std::uint8_t byte : bytes)
            hasEffect = std::exchange(at(start, index++), byte) != byte || hasEffect;
        return true;
    }

    std::uint64_t number(std::size_t first, std::size_t length)
    {
        std::uint64_t value = 0;
        for (std::size_t index = 0; index < length; ++index)
            value = value << 8U | at(own(first), index);
        return value;
    }

    bool setNumber(std::size_t first, std::size_t length, std::uint64_t value)
    {
        std::array<std::uint8_t, 8> bytes{};
        writeBigEndian(bytes, value);
        return put(own(first), ByteView(bytes).last(length));
    }

    bool moveVariables(unsigned first, bool reads, std::size_t count)
    {
        const auto vp = static_cast<Vp>(number(0, 2));
        if (reads)
            return put(own(first), m_variables.bytes(vp, count));
        m_variables.write(vp, get(own(first), count));
        if (VpRange{vp, static_cast<int>(count / 2)}.overlaps({system::lastUpload, 1}))
            m_owner.m_asksForUpload = m_variables.word(system::lastUpload) >> 8U == 0x5A;
        return hasEffect = m_owner.m_hasWritten = true;
    }

    bool divide(unsigned dividend, unsigned divisor)
    {
        const Division result = divided(number(dividend, 8), number(divisor, 8), true, false)
                                    .value_or(Division{~std::uint64_t{0}, 0});
        return setNumber(dividend, 8, result.quotient) && setNumber(divisor, 8, result.remainder);
    }

    bool combine(unsigned target, unsigned other, unsigned count, bool isAnd)
    {
        for (unsigned index = 0; index < count; ++index) {
            const std::uint64_t left = number(target + index, 1);
            const std::uint64_t right = number(other + index, 1);
            setNumber(target + index, 1, isAnd ? left & right : left | right);
        }
        return true;
    }

    bool skipIf(bool isTaken, unsigned skip)
    {
        const std::size_t bytes = isTaken ? 4 * (skip & 0x7FU) : 0;
        m_owner.m_pc = skip < 0x80 ? m_owner.m_pc + bytes : m_owner.m_pc - bytes;
        return true;
    }

    bool leave()
    {
        if (m_owner.m_returns.empty())
            return false;
        m_owner.m_pc = m_owner.m_returns.back();
        m_owner.m_returns.pop_back();
        return hasEffect = true;
    }

    static bool isUart(unsigned port) { return port >= Uart::first && port <= Uart::last; }
    Line& lineAt(unsigned port) { return m_owner.m_lines.at(lineOf(static_cast<int>(port))); }

    bool send(Line& line, ByteView bytes)
    {
        for (const std::uint8_t byte : bytes)
            line.sent.add(byte);
        return hasEffect = true;
    }

    bool fetch(Bytes& received, unsigned first, std::size_t count)
    {
        count = std::min(count, received.size());
        put(own(first), ByteView(received).first(count));
        received.erase(received.begin(), received.begin() + static_cast<std::ptrdiff_t>(count));
        return hasEffect = true;
    }

    /// Only the mode that shifts a register's bits out or in shows. Inputs are high.
    bool usePin(bool isInput, unsigned mode, unsigned index)
    {
        if ((mode & 15U) == 3)
            return setNumber(index, 1,
                             std::rotl(lowByte(number(index, 1)), 1) | (isInput ? 1U : 0));
        return !isInput && (mode == 0 || (mode & 15U) == 2);
    }

    ByteCode& m_owner;
    Ram& m_variables;
    Bytes& m_registers;
};

void ByteCode::powerOn(std::shared_ptr<const Bytes> code)
{
    m_code = std::move(code);
    m_pc = byteCodeEntry;
    m_table = 0;
    m_returns.clear();
    m_isRunning = true;
    m_isInHandler = m_asksForUpload = false;
}

bool ByteCode::receive(int uart, ByteView bytes)
{
    Bytes& received = m_lines.at(lineOf(uart)).received;
    const bool fits = received.size() + bytes.size() <= Uart::mostWaiting;
    append(received, fits ? bytes : ByteView());
    return fits;
}

std::optional<QString> ByteCode::run(Duration elapsed, Ram& variables, Bytes& registers)
{
    constexpr std::size_t interruptSwitches = interfacePage + 45;
    constexpr std::size_t timerPeriod = interfacePage + 46;
    constexpr std::int64_t stepsInTimerUnit = std::chrono::microseconds(10) / stepTime;
    const std::int64_t due = (m_time += elapsed) / stepTime;
    Step step(*this, variables, registers);
    // Where it has last jumped back to. To get there again without an effect is to wait.
    std::pair<std::size_t, std::int64_t> loop{m_code->size(), 0};

    while (m_isRunning && m_steps < due) {
        const bool isTimerOn = registers[interruptSwitches] >= 0xC0 && registers[timerPeriod] != 0;
        m_lastTick = isTimerOn ? m_lastTick : m_steps;
        const std::int64_t tick = isTimerOn && !m_isInHandler
                                      ? m_lastTick + registers[timerPeriod] * stepsInTimerUnit
                                      : due;
        if (m_steps >= tick) {
            m_lastTick = m_steps;
            m_isInHandler = true;
            step.call(byteCodeTimerEntry);
        }

        const std::size_t pc = std::exchange(m_pc, m_pc + 4);
        const ByteView instruction =
            pc <= m_code->size() - 4 ? ByteView(*m_code).subspan(pc, 4) : ByteView();
        ++m_steps;
        ++m_busySteps;
        if (instruction.empty() || !step.carryOut(instruction)) {
            m_isRunning = false;
            return fill(Tr::tr("The DWIN OS program is stopped at %1. Its instruction there (%2) "
                               "is not known, or it has run wild. What it would do next is missing "
                               "here."),
                        QString::asprintf("%04zX", pc & 0xFFFFU), toQString(toHex(instruction)));
        }
        if (m_pc <= pc) {
            if (const std::int64_t round = m_steps - loop.second;
                !std::exchange(step.hasEffect, false) && loop.first == m_pc)
                m_steps += std::max<std::int64_t>(std::min(due, tick) - m_steps, 0) / round * round;
            loop = {m_pc, m_steps};
        }
    }
    m_steps = due;
    return std::nullopt;
}

} // namespace t5::t5l
