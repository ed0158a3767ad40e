// A build tool: generate_gb2312_table OUTPUT
// It writes the character of each code from A1 A1 on, 94 to a row, and 0 where there is none.

#include "engine/platform/code_pages.h"

#include <fstream>
#include <iostream>

namespace {

/// Systems have only the wider GBK, which fills gaps that the panel's font leaves blank.
bool isAssigned(int lead, int trail)
{
    const auto within = [trail](int first, int last) { return trail >= first && trail <= last; };
    switch (lead) {
    case 0xA2:
        return within(0xB1, 0xE2) || within(0xE5, 0xEE) || within(0xF1, 0xFC);
    case 0xA6:
        return within(0xA1, 0xD8);
    case 0xA8:
        return within(0xA1, 0xBA) || within(0xC5, 0xE9);
    default:
        return true;
    }
}

int characterAt(int lead, int trail)
{
    const auto text =
        t5::platform::decode(std::string{static_cast<char>(lead), static_cast<char>(trail)},
                             t5::platform::CodePage::Gbk);
    const int character = text && text->size() == 1 && isAssigned(lead, trail) ? text->front() : 0;
    const bool isPrivate = character >= 0xE000 && character <= 0xF8FF;
    return isPrivate ? 0 : character;
}

} // namespace

int main(int argc, char** argv)
{
    constexpr int charactersOfGb2312 = 7445;
    std::string table;
    int count = 0;
    for (int lead = 0xA1; lead <= 0xF7; ++lead) {
        for (int trail = 0xA1; trail <= 0xFE; ++trail) {
            const int character = characterAt(lead, trail);
            count += character != 0 ? 1 : 0;
            table += std::to_string(character) + (trail == 0xFE ? ",\n" : ",");
        }
    }
    if (count != charactersOfGb2312) {
        std::cerr << "The system converts " << count << " of GB2312's " << charactersOfGb2312
                  << " characters. Install its converter for code page 936 (GBK).\n";
        return 1;
    }
    return argc == 2 && (std::ofstream(argv[1]) << table << std::flush) ? 0 : 1;
}
