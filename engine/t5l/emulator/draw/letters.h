#pragma once

#include "engine/t5l/emulator/draw/stage.h"

// Rows of glyphs, for all the controls that show text.

namespace t5::t5l {

struct Letter {
    /// Null for the end of a line.
    std::shared_ptr<const Glyph> glyph;
    /// The empty columns that proportional spacing leaves out in front.
    int skipped = 0;
    int width = 0;
};

[[nodiscard]] std::vector<Letter> lettersOf(ByteView text, const Lettering& lettering,
                                            const Stage& stage);
/// In cells twice as high as they are wide.
[[nodiscard]] std::vector<Letter> asciiLetters(std::string_view text, int font, int width,
                                               bool isProportional, const Stage& stage);
/// In a font that has one size, of which they get so many sixteenths.
[[nodiscard]] std::vector<Letter> greyLetters(const QString& text, int font, int scale,
                                              const Stage& stage);

[[nodiscard]] int widthOf(std::span<const Letter> letters, int gap);
[[nodiscard]] int heightOf(std::span<const Letter> letters);
void drawLetters(std::span<const Letter> letters, Point at, int gap, Color color, Rect clip,
                 Stage& stage);
/// 0 is left, 1 right and 2 the centre.
[[nodiscard]] int offsetFor(unsigned alignment, int spare);

} // namespace t5::t5l
