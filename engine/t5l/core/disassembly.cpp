#include "engine/t5l/core/disassembly.h"

#include "engine/t5l/core/instructions.h"

namespace t5::t5l {
namespace {

QString nameOrHex(const Symbols::Names& names, unsigned address, int digits)
{
    const auto found = names.find(static_cast<std::uint16_t>(address));
    return found != names.end() ? found->second
                                : QString::asprintf("%0*X", digits, address & 0xFFFFU);
}

QString directName(unsigned address, const Symbols& symbols)
{
    // Eight a line from 80 on, as DWIN's guide has them.
    static const QStringList registers =
        QString("P0 SP DPL DPH - - - PCON "
                "TCON TMOD TL0 TL1 TH0 TH1 CKCON CAN_CR "
                "P1 CAN_IR - DPC PAGESEL D_PAGESEL SCON2T SCON2R "
                "SCON0 SBUF0 IEN2 SCON1 SBUF1 SREL1L SBUF2_TX SBUF2_RX "
                "P2 - - - - - - SCON3T "
                "IEN0 IP0 SREL0L SCON3R SBUF3_TX SBUF3_RX BODE3_DIV_H BODE3_DIV_L "
                "P3 - - - - - - P0MDOUT "
                "IEN1 IP1 SREL0H SREL1H P1MDOUT P2MDOUT P3MDOUT - "
                "IRCON - - - - - - - "
                "T2CON MUX_SEL TRL2L TRL2H TL2 TH2 - - "
                "PSW IEN3 - - - - - BODE2_DIV_L "
                "ADCON BODE2_DIV_H - - - - - - "
                "ACC - - - - MAC_CN DIV_CN BODE2_DIV_L "
                "CAN_ET - - - - - - - "
                "B ADR_H ADR_M ADR_L ADR_INC - - - "
                "RAMMODE PORTDRV DATA3 DATA2 DATA1 DATA0 EXADR EXDATA")
            .split(' ');
    if (address < 0x80)
        return nameOrHex(symbols.data, address, 2);
    const QString& name = registers.at(address - 0x80);
    return name != "-" ? name : nameOrHex({}, address, 2);
}

} // namespace

QString disassemble(const CodeMemory& code, std::uint16_t address, const Symbols& symbols)
{
    const ByteView bytes = ByteView(code.bytes).subspan(address, 3);
    const unsigned opcode = bytes[0];
    const unsigned next = address + instructionLength(opcode);
    // This one has its source first.
    const std::array<unsigned, 3> operands{bytes[opcode == 0x85 ? 2 : 1],
                                           bytes[opcode == 0x85 ? 1 : 2]};
    std::size_t taken = 0;
    const auto operand = [&](char kind) {
        const unsigned choice = opcode & 15U;
        if (kind == 'x' && choice != 5)
            return choice >= 8 ? fill("R%1", choice - 8) : fill("@R%1", choice - 6);
        const unsigned byte = operands.at(taken++);
        switch (kind) {
        case 'b':
            return fill("%1.%2", directName(byte < 0x80 ? 0x20 + byte / 8 : byte & 0xF8U, symbols),
                        byte & 7U);
        case 'i':
            return '#' + nameOrHex({}, byte, 2);
        case 'w':
            return '#' + nameOrHex(symbols.xdata, byte << 8U | operands[1], 4);
        case 'l':
            return nameOrHex(symbols.code, byte << 8U | operands[1], 4);
        case 'r':
            return nameOrHex(symbols.code, next + byte - (byte < 0x80 ? 0 : 0x100), 4);
        case 'a':
            return nameOrHex(symbols.code, (next & 0xF800U) | (opcode & 0xE0U) << 3U | byte, 4);
        default:
            return directName(byte, symbols);
        }
    };
    QString text;
    const std::string_view form = formOf(opcode);
    for (std::size_t at = 0; at < form.size(); ++at)
        text += form[at] == '%' ? operand(form[++at]) : QString(QChar(form[at]));
    return text;
}

std::vector<std::uint16_t> instructionStarts(const CodeMemory& code, const Symbols& symbols,
                                             std::set<std::uint16_t> known)
{
    constexpr std::uint8_t longJump = 0x02;
    for (const auto& entry : symbols.code)
        known.insert(entry.first);
    for (std::uint16_t vector = 0x03; vector <= 0x83; vector += 8) {
        if (code.bytes.at(vector) == longJump)
            known.insert(vector);
    }
    std::vector<std::uint16_t> starts;
    for (std::size_t at = 0; at < code.imageBytes;) {
        const auto next = known.upper_bound(starts.emplace_back(static_cast<std::uint16_t>(at)));
        at = std::min<std::size_t>(at + instructionLength(code.bytes.at(at)),
                                   next != known.end() ? *next : CodeMemory::size);
    }
    return starts;
}

} // namespace t5::t5l
