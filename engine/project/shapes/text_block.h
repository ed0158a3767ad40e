#pragma once

// Lays out text of several lines in the panel's fonts.

#include "engine/project/compile/draw_list.h"
#include "engine/project/shapes/styles.h"

namespace t5 {

/// The lines of `text` in the panel's encoding. Reports characters that have no glyph, if there is
/// a list to report to.
[[nodiscard]] std::vector<Bytes> panelLines(const QString& text, const Scene& scene,
                                            DrawList* list);

/// The width of a line in a fixed-width font: a GB2312 character has two bytes and two cells.
[[nodiscard]] int lineWidth(ByteView line, FontSize font);

[[nodiscard]] Size blockSize(const std::vector<Bytes>& lines, FontSize font);

struct BoxedText {
    QString text;
    Rect box;
    FontSize font = FontSize::W8;
    Color color;
    Alignment across = Alignment::Start;
    Alignment down = Alignment::Centre;
    bool wrap = false;
};

/// Draws the whole characters that fit the box, and reports it if some do not.
void drawBoxedText(DrawList& list, const BoxedText& boxed);

} // namespace t5
