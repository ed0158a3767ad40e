#pragma once

#include "engine/t5uic1/protocol/command.h"
#include "engine/t5uic1/protocol/reply.h"

namespace t5 {

/// Opcode and data, without the frame around them.
[[nodiscard]] Bytes encodeBody(const Command& command);

/// One whole frame. See `fitsOneFrame()` for whether a panel can receive it.
[[nodiscard]] Bytes encode(const Command& command, Crc crc = Crc::Off);
[[nodiscard]] Bytes encode(std::span<const Command> commands, Crc crc = Crc::Off);
[[nodiscard]] Bytes encodeReply(const Reply& reply, Crc crc = Crc::Off);

} // namespace t5
