#pragma once

#include "engine/t5uic1/protocol/command.h"
#include "engine/t5uic1/protocol/reply.h"

namespace t5 {

enum class DecodeFault : std::uint8_t {
    None,
    UnknownOpcode,
    TooShort,
    /// A field holds a value that the protocol does not define.
    BadValue,
    /// Bytes follow the last field. The command is decoded all the same.
    ExtraBytes
};

struct DecodedCommand {
    std::optional<Command> command;
    DecodeFault fault = DecodeFault::None;
};

/// `body` is the opcode and its data.
[[nodiscard]] DecodedCommand decodeCommand(ByteView body);

/// Only an exact match counts. No well-formed command is also a reply.
[[nodiscard]] std::optional<Reply> decodeReply(ByteView body);

} // namespace t5
