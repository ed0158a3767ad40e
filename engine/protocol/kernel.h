#pragma once

#include "engine/protocol/command.h"

namespace t5 {

/// The panel's own firmware.
enum class Kernel : std::uint8_t {
    /// Has every command of the guide, and shows drawing at once.
    V23,
    /// The 2019 kernel in the Ender-3 V2. Shows drawing only on `Refresh`.
    Ender
};

[[nodiscard]] bool supports(Kernel kernel, const Command& command);

/// The Ender kernel predates CRC, and ignores the request for it.
[[nodiscard]] constexpr Crc effectiveCrc(Kernel kernel, Crc requested)
{
    return kernel == Kernel::Ender ? Crc::Off : requested;
}

} // namespace t5
