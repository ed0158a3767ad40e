#pragma once

#include "engine/t5uic1/protocol/command.h"

namespace t5 {

/// The commands that write `data`, and those that read it back. Each, and its reply, fits one frame
/// that no part of the data can end early, or turn into a write to flash if its head is lost.
[[nodiscard]] std::vector<WriteMemory> writesFor(Memory memory, std::size_t address, ByteView data,
                                                 Crc crc);
[[nodiscard]] ReadMemory readFor(const WriteMemory& write);

/// Reads of a stretch whose contents are not known.
[[nodiscard]] std::vector<ReadMemory> readsFor(Memory memory, std::size_t address,
                                               std::size_t length);

} // namespace t5
