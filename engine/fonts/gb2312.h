#pragma once

#include "engine/fonts/font.h"

#include <map>

namespace t5 {

/// Every character of GB2312, by its code.
[[nodiscard]] const std::map<WideCode, char16_t>& gb2312Characters();

[[nodiscard]] std::optional<WideCode> gb2312CodeOf(char32_t character);

/// The characters that the panel is to show for `text`: accents joined to their letters, and
/// typographers' spaces made plain.
[[nodiscard]] std::u32string panelCharacters(const QString& text);

} // namespace t5
