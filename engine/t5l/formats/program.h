#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

// The programs that run inside a panel: T5L51*.BIN for its 8051 core, and DWINOS*.BIN.
namespace t5::t5l {

inline constexpr auto programFileName = "T5L51.BIN";
inline constexpr std::size_t mostProgramBytes = 0x10000;

/// What a compiler has made, as a plain image or as Intel HEX, as the file for the card. It gets
/// the mark DWINT5 if it has left room for that.
[[nodiscard]] Result<QByteArray> programImage(ByteView contents, const QString& file);

/// Of a file that is a program by its name.
[[nodiscard]] bool isByteCode(const QString& name);
/// Why a panel would not run that file, if it would not.
[[nodiscard]] std::optional<QString> whyNotRun(const QString& name, ByteView contents);

} // namespace t5::t5l
