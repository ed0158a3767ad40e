#pragma once

#include <cstdint>

namespace t5 {

/// Of the programs' own texts.
enum class Language : std::uint8_t { English, SimplifiedChinese };

/// The first of the locale's languages that we have, or else English.
[[nodiscard]] Language systemLanguage();

/// For our texts and Qt's, for as long as the application object lives.
void installLanguage(Language language);

} // namespace t5
