#pragma once

// The small values that commands are made of. Enumerators equal their bytes on the wire.

#include "engine/design/model/hardware.h"

#include <array>
#include <cstddef>
#include <cstdint>

namespace t5 {

enum class Opcode : std::uint8_t {};

enum class VirtualArea : std::uint8_t { Zero, One };
enum class Memory : std::uint8_t { Sram = 0x5A, Flash = 0xA5 };

[[nodiscard]] constexpr std::size_t capacity(Memory memory)
{
    return memory == Memory::Sram ? 32768 : 16384;
}

} // namespace t5
