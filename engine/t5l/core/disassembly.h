#pragma once

#include "engine/t5l/core/processor.h"
#include "engine/t5l/formats/map_file.h"

namespace t5::t5l {

/// "MOV SBUF0,#5A". Numbers are hex.
[[nodiscard]] QString disassemble(const CodeMemory& code, std::uint16_t address,
                                  const Symbols& symbols);

/// Where the instructions start. Tables between them mislead it, until it comes to a name, an
/// interrupt's vector, or one of `known`.
[[nodiscard]] std::vector<std::uint16_t>
instructionStarts(const CodeMemory& code, const Symbols& symbols, std::set<std::uint16_t> known);

} // namespace t5::t5l
