#pragma once

#include "engine/diagnostics/result.h"
#include "engine/platform/code_pages.h"
#include "engine/values/bytes.h"

#include <QStringConverter>

namespace t5 {

/// The encoding of a text file that starts with `head`: by its byte-order mark, else UTF-16 if
/// every other byte is zero, else UTF-8.
[[nodiscard]] QStringConverter::Encoding detectEncoding(ByteView head);

using platform::CodePage;

/// For a name such as "Windows-1252", "cp850", "latin1" or "GBK", if the system has it.
[[nodiscard]] std::optional<CodePage> codePageNamed(const QString& name);

/// Nothing if the text and the code page do not go together.
[[nodiscard]] std::optional<QString> fromCodePage(ByteView bytes, CodePage page);
[[nodiscard]] std::optional<Bytes> toCodePage(const QString& text, CodePage page);

/// UTF-8 or UTF-16, or else `legacy`. Which legacy code page a file has cannot be told.
[[nodiscard]] Result<QString> decodeText(ByteView contents, const QString& file,
                                         std::optional<CodePage> legacy = {});

} // namespace t5
