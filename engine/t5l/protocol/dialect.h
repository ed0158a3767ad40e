#pragma once

#include "engine/panel/device.h"

namespace t5::t5l {

/// What the emulator has to say about a stream, in the order of its dialect's `codes()`.
enum class Finding : std::uint8_t {
    StrayBytes,
    UnfinishedFrame,
    FrameTooShort,
    UnknownOpcode,
    CrcMismatch,
    MemoryRange,
    BadValue,
    ReplyFromHost,
    MissingPage,
    NotEmulated,
    ProgramFault,
    ProgramHangs,
    ProgramStopped,
    MissingSound,
    Sound,
    ScreenTurned
};

[[nodiscard]] const Dialect& dialectFor(bool hasCrc);

/// A frame as `decode` prints it. `body` is empty if its CRC is wrong.
[[nodiscard]] QString frameLine(const StreamPiece& piece, ByteView body,
                                std::optional<Finding> dropped, LineForm form);

} // namespace t5::t5l
