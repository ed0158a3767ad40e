#pragma once

#include <array>
#include <string_view>

namespace t5::t5l {

/// The one that no 8051 has.
inline constexpr unsigned undefinedOpcode = 0xA5;

/// An instruction of the 8051 as it is written. %d is a direct address, %b a bit, %i a byte, %w a
/// word, %r a relative jump, %a one within 2 KB and %l a long one. %x is what the opcode's low four
/// bits choose: a direct address, @R0, @R1, or R0 to R7.
[[nodiscard]] constexpr std::string_view formOf(unsigned opcode)
{
    // clang-format off
    constexpr std::array<std::array<std::string_view, 5>, 16> rows{{
        {"NOP",          "LJMP %l",      "RR A",           "INC A",        "INC %x"},
        {"JBC %b,%r",    "LCALL %l",     "RRC A",          "DEC A",        "DEC %x"},
        {"JB %b,%r",     "RET",          "RL A",           "ADD A,%i",     "ADD A,%x"},
        {"JNB %b,%r",    "RETI",         "RLC A",          "ADDC A,%i",    "ADDC A,%x"},
        {"JC %r",        "ORL %d,A",     "ORL %d,%i",      "ORL A,%i",     "ORL A,%x"},
        {"JNC %r",       "ANL %d,A",     "ANL %d,%i",      "ANL A,%i",     "ANL A,%x"},
        {"JZ %r",        "XRL %d,A",     "XRL %d,%i",      "XRL A,%i",     "XRL A,%x"},
        {"JNZ %r",       "ORL C,%b",     "JMP @A+DPTR",    "MOV A,%i",     "MOV %x,%i"},
        {"SJMP %r",      "ANL C,%b",     "MOVC A,@A+PC",   "DIV AB",       "MOV %d,%x"},
        {"MOV DPTR,%w",  "MOV %b,C",     "MOVC A,@A+DPTR", "SUBB A,%i",    "SUBB A,%x"},
        {"ORL C,/%b",    "MOV C,%b",     "INC DPTR",       "MUL AB",       "MOV %x,%d"},
        {"ANL C,/%b",    "CPL %b",       "CPL C",          "CJNE A,%i,%r", "CJNE %x,%i,%r"},
        {"PUSH %d",      "CLR %b",       "CLR C",          "SWAP A",       "XCH A,%x"},
        {"POP %d",       "SETB %b",      "SETB C",         "DA A",         "DJNZ %x,%r"},
        {"MOVX A,@DPTR", "MOVX A,@R0",   "MOVX A,@R1",     "CLR A",        "MOV A,%x"},
        {"MOVX @DPTR,A", "MOVX @R0,A",   "MOVX @R1,A",     "CPL A",        "MOV %x,A"}}};
    // clang-format on
    const unsigned column = opcode & 15U;
    if (column == 1)
        return (opcode & 0x10U) != 0 ? "ACALL %a" : "AJMP %a";
    if (opcode == undefinedOpcode)
        return "???";
    if (opcode == 0xB5)
        return "CJNE A,%d,%r";
    if (opcode == 0xD6 || opcode == 0xD7)
        return "XCHD A,%x";
    return rows.at(opcode >> 4U).at(column == 0 ? 0 : column < 5 ? column - 1 : 4);
}

[[nodiscard]] constexpr unsigned instructionLength(unsigned opcode)
{
    const std::string_view form = formOf(opcode);
    unsigned length = 1;
    for (std::size_t at = 1; at < form.size(); ++at) {
        if (form[at - 1] == '%' && (form[at] != 'x' || (opcode & 15U) == 5))
            length += form[at] == 'w' || form[at] == 'l' ? 2U : 1U;
    }
    return length;
}

/// On a T5L, where most take one for each of their bytes.
[[nodiscard]] constexpr unsigned instructionCycles(unsigned opcode)
{
    const std::string_view form = formOf(opcode);
    const std::string_view name = form.substr(0, form.find(' '));
    const bool isIndirect = (opcode & 14U) == 6;
    const unsigned length = instructionLength(opcode);
    if (name == "CJNE")
        return isIndirect ? 5 : 4;
    if (name == "MUL" || name == "DIV" || name.starts_with("RET"))
        return 4;
    if (name == "MOVC" || name == "MOVX" || name == "JMP")
        return 3;
    if (name.starts_with('J') || name == "DJNZ")
        return length + 1;
    return form == "CPL C" || (isIndirect && length == 1 && opcode < 0xF0) ? 2 : length;
}

} // namespace t5::t5l
