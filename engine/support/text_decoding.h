#pragma once

#include "engine/core/bytes.h"
#include "engine/support/result.h"

#include <QStringConverter>

namespace t5 {

/// The encoding of a text file that starts with `head`: by its byte-order mark, else UTF-16 if
/// every other byte is zero, else UTF-8.
[[nodiscard]] QStringConverter::Encoding detectEncoding(ByteView head);

/// Refuses legacy code pages, since which one it is cannot be told.
[[nodiscard]] Result<QString> decodeText(ByteView contents, const QString& file);

} // namespace t5
