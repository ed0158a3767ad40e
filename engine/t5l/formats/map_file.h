#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <map>

namespace t5::t5l {

/// The names of an 8051 program, by their addresses in each of its memories.
struct Symbols {
    using Names = std::map<std::uint16_t, QString>;

    Names code;
    Names data;
    Names xdata;

    /// "main+12". Empty if no name comes before it.
    [[nodiscard]] QString placeOf(std::uint16_t address) const;
    /// Of a function's name in any letter case, or of four hex digits.
    [[nodiscard]] std::optional<std::uint16_t> addressOf(const QString& text) const;

    bool operator==(const Symbols&) const = default;
};

/// What SDCC's linker, Keil's BL51 or Keil's LX51 has listed.
[[nodiscard]] Result<Symbols> readMapFile(ByteView contents, const QString& file);

} // namespace t5::t5l
