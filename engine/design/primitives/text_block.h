#pragma once

// Measures text of several lines in the panel's fonts.

#include "engine/design/primitives/scene.h"
#include "engine/fonts/text_encoding.h"

namespace t5 {

[[nodiscard]] std::vector<EncodedText> panelLines(const QString& text, const Scene& scene);

/// The width of a line in a fixed-width font: a GB2312 character has two bytes and two cells.
[[nodiscard]] int lineWidth(ByteView line, FontSize font);

[[nodiscard]] Size blockSize(const QString& text, FontSize font, const Scene& scene);

} // namespace t5
