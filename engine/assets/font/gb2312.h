#pragma once

// The panel's text encoding: ASCII in one byte, GB2312 in two.

#include "engine/assets/font/font.h"

#include <map>

namespace t5 {

/// Every character of GB2312, by its code.
[[nodiscard]] const std::map<WideCode, char16_t>& gb2312Characters();

[[nodiscard]] std::optional<WideCode> gb2312CodeOf(char32_t character);

struct EncodedText {
    Bytes bytes;
    /// The characters that the encoding lacks. Each is a "?" in `bytes`.
    QString missing;
};

/// One line of text as the panel takes it.
[[nodiscard]] EncodedText encodePanelText(const QString& text);

/// Panel text as people read it. Bytes that are neither become U+FFFD.
[[nodiscard]] QString decodePanelText(ByteView text);

} // namespace t5
