#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

class QFile;

namespace t5 {

inline constexpr std::int64_t megabyte = std::int64_t{1024} * 1024;

/// Opens `file`, whose name is set, and explains a failure.
[[nodiscard]] Result<> openForReading(QFile& file);

/// Reads a regular file. One of more than `limit` bytes is refused without being read.
[[nodiscard]] Result<Bytes> readFile(const QString& path, std::int64_t limit);

/// Replaces the file in one step, or leaves it as it was. Makes missing folders.
[[nodiscard]] Result<> writeFile(const QString& path, ByteView contents);

/// The error for a write that the system refused for `reason`.
[[nodiscard]] Failure writeFailure(const QString& path, const QString& reason);

} // namespace t5
