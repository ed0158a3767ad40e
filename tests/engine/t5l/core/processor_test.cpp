#include "engine/t5l/core/core.h"
#include "engine/t5l/core/disassembly.h"
#include "engine/t5l/core/instructions.h"
#include "tests/support/projects.h"
#include "tests/support/t5l_sets.h"

#include <QRegularExpression>

namespace t5::test {
namespace {

/// Runs straight through, since each jump only skips an instruction that counts. The bytes from 7A
/// on are its own.
class RandomProgram {
public:
    explicit RandomProgram(unsigned seed) : m_random(seed)
    {
        // Fills both RAMs, with P2 as the high byte.
        put("75A0 80 78FF 74%02X 2425 F6 F2 D8FA F2 900000 7900", any());
        code.resize(code.size() + static_cast<std::size_t>(m_random.between(0, 0x7FF)));
        for (int count = 0; count < 700; ++count) {
            if (const auto opcode = static_cast<unsigned>(any()); opcode != t5l::undefinedOpcode)
                add(opcode);
        }
        end = code.size();
        put("80FE");
        code.resize(code.size() + 0x200, 0x5A);
    }

    Bytes code;
    std::size_t end = 0;
    std::bitset<256> opcodes;

private:
    template <class... Numbers>
    void put(const char* form, Numbers... numbers)
    {
        append(code, hex(qPrintable(QString::asprintf((std::string(form) + "%s").c_str(),
                                                      static_cast<int>(numbers)..., ""))));
    }
    int any() { return m_random.between(0, 0xFF); }
    int either(int below, std::initializer_list<int> registers)
    {
        return any() < 0x40 ? m_random.oneOf(registers) : m_random.between(0, below - 1);
    }

    void prepare(std::string_view form)
    {
        put("7581 %02X", m_random.between(0x80, 0xF0));
        if (form.starts_with("RET"))
            put("757C %02X 757D %02X C07C C07D", (code.size() + 13) & 0xFF,
                (code.size() + 13) >> 8);
        else if (const int offset = any() % 16; form.starts_with("JMP"))
            put("74%02X 90%04X", offset, static_cast<int>(code.size()) + 8 - offset);
        else if (form.starts_with("MOVC"))
            put("90%04X", any());
        else if (form.starts_with("MOVX"))
            put("7583 80");
        else if (form.starts_with("DIV"))
            put("43F0 01");
    }

    void add(unsigned opcode)
    {
        const std::string_view form = t5l::formOf(opcode);
        prepare(form);
        const std::size_t target = code.size() + t5l::instructionLength(opcode) + 2;
        if (form.ends_with("%a") && (target - 2) >> 11U != target >> 11U)
            return;
        opcode = form.ends_with("%a") ? (opcode & 0x1FU) | (target >> 3U & 0xE0U) : opcode;
        opcodes.set(opcode);
        put("%02X", opcode);
        for (std::size_t at = 1; at < form.size(); ++at) {
            const char kind = form[at - 1] == '%' ? form[at] : ' ';
            if (kind == 'd' || (kind == 'x' && (opcode & 15U) == 5))
                put("%02X", either(0x7A, {0x82, 0x83, 0xD0, 0xE0, 0xF0}));
            else if (kind == 'b')
                put("%02X", either(0x80, {0xD2, 0xD3, 0xD6, 0xD7, 0xE0, 0xE5, 0xF7}));
            else if (kind == 'i' || kind == 'r' || kind == 'a')
                put("%02X", kind == 'i'   ? any()
                            : kind == 'r' ? 2
                                          : static_cast<int>(target & 0xFFU));
            else if (kind == 'w' || kind == 'l')
                put("%04X", kind == 'l' ? static_cast<int>(target) : any() * any());
        }
        // Sums up A and the flags, so that no wrong result is overwritten unseen. A and PSW are
        // written again, since ucsim keeps a parity that was written, and misses a change of bank
        // by a bit.
        put("057E F4 F4 85D07A 857AD0 C57B 23 657B 657A C57B");
    }

    Randomizer m_random;
};

TEST(T5lProcessor, RandomProgramsEndAsInUcsim)
{
    const Scratch scratch;
    std::bitset<256> opcodes;
    for (unsigned seed = 0; seed < 24; ++seed) {
        const RandomProgram program(seed);
        opcodes |= program.opcodes;
        const Outcome theirs =
            run("s51", {"-b", "-t", "8052", scratch.write("p.ihx", intelHex(program.code))},
                fill("break %1\nrun\ndump /h iram 0 0xff 16\ndump /h sfr 0x80 0xff 16\ndump /h "
                     "xram 0x8000 0x80ff 16\nquit\n",
                     program.end)
                    .toLatin1());
        static const QRegularExpression row("^0x[0-9a-f]+ +((?:[0-9a-f]{2} ){16})",
                                            QRegularExpression::MultilineOption);
        Bytes dump;
        for (const auto& match : row.globalMatch(theirs.out))
            append(dump, hex(qPrintable(match.captured(1))));
        ASSERT_EQ(dump.size(), 0x280) << theirs.out.toStdString();

        t5l::Core core;
        t5l::Ram variables;
        core.powerOn(program.code);
        core.run(std::chrono::milliseconds(1), variables);
        const t5l::Processor& ours = core.chip().processor;
        const auto same = [&](ByteView bytes, std::size_t at) {
            EXPECT_EQ(toHex(bytes), toHex(ByteView(dump).subspan(at, bytes.size())))
                << "seed " << seed << ", at " << at;
        };
        EXPECT_EQ(ours.pc, program.end);
        same(ByteView(ours.registers).first(0x80), 0);
        same(ByteView(ours.registers).subspan(t5l::indirect(0x80), 0x80), 0x80);
        for (const std::size_t address :
             {t5l::sfr::SP, t5l::sfr::DPL, t5l::sfr::DPH, t5l::sfr::ACC, t5l::sfr::B})
            same(ByteView(ours.registers).subspan(address, 1), 0x80 + address);
        same(Bytes{ours.psw()}, 0x80 + t5l::sfr::PSW);
        same(ByteView(ours.xdata).first(0x100), 0x180);
    }
    EXPECT_EQ(opcodes.count(), 255);
}

TEST(T5lProcessor, InstructionsTakeTheGuidesCycles)
{
    for (const auto& [code, cycles] : {std::pair{"00", 1},
                                       {"7401", 2},
                                       {"753001", 3},
                                       {"26", 2},
                                       {"E6", 2},
                                       {"F6", 1},
                                       {"B3", 2},
                                       {"93", 3},
                                       {"6000", 3},
                                       {"D800", 3},
                                       {"A4", 4},
                                       {"22", 4},
                                       {"200000", 4},
                                       {"B40000", 4},
                                       {"D53000", 4},
                                       {"B60000", 5},
                                       {"8000", 2}}) {
        t5l::Core core;
        t5l::Ram variables;
        core.powerOn(markedProgram(code));
        core.step(variables);
        EXPECT_EQ(core.chip().processor.now, cycles) << code;
    }
}

TEST(T5lDisassembly, NamesRegistersVariablesAndTargets)
{
    const t5l::Symbols symbols{
        {{0x0000, "start"}, {0x0123, "send"}}, {{0x30, "count"}}, {{0x8000, "buffer"}}};
    for (const auto& [code, text] : {std::pair{"853099", "MOV SBUF0,count"},
                                     {"75F8AF", "MOV RAMMODE,#AF"},
                                     {"908000", "MOV DPTR,#buffer"},
                                     {"120123", "LCALL send"},
                                     {"3123", "ACALL send"},
                                     {"30FCFD", "JNB RAMMODE.4,start"},
                                     {"B70A10", "CJNE @R1,#0A,0013"},
                                     {"D209", "SETB 21.1"},
                                     {"AD84", "MOV R5,84"},
                                     {"A5", "???"}})
        EXPECT_EQ(t5l::disassemble(t5l::CodeMemory(hex(code)), 0, symbols), text);
    EXPECT_THAT(t5l::instructionStarts(t5l::CodeMemory(hex("00 75 7401 00")), {}, {2}),
                testing::ElementsAre(0, 1, 2, 4));
    EXPECT_EQ(symbols.placeOf(0x0125), "send+2");
}

} // namespace
} // namespace t5::test
