#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <functional>

namespace t5 {

/// Passes a recorded stream to `consume`, piece by piece in constant memory.
///
/// The file holds raw bytes or hex text, told apart by content. "-" is standard input.
[[nodiscard]] Result<> readStream(const QString& path,
                                  const std::function<void(ByteView)>& consume);

/// The same for bytes in memory, such as pasted text. `name` is for messages.
[[nodiscard]] Result<> parseStream(ByteView contents, const QString& name,
                                   const std::function<void(ByteView)>& consume);

/// What to call the stream in messages.
[[nodiscard]] QString streamName(const QString& path);

/// Whether a file's name says that it is a stream.
[[nodiscard]] bool isRecordingFile(const QString& path);

} // namespace t5
