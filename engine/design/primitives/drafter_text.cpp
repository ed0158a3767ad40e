#include "engine/design/primitives/drafter.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/design/primitives/text_block.h"
#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

/// The length of the whole characters within the first `cells` bytes.
std::size_t fittingLength(ByteView line, std::size_t cells)
{
    std::size_t length = 0;
    while (length < line.size()) {
        const std::size_t next = length + (line[length] >= 0x80 ? 2 : 1);
        if (next > cells)
            break;
        length = next;
    }
    return length;
}

/// Breaks at spaces and beside Chinese characters, or else wherever the line is full.
void appendWrapped(std::vector<EncodedText>& lines, ByteView line, std::size_t cells)
{
    while (line.size() > cells && cells >= 2) {
        const std::size_t full = fittingLength(line, cells);
        std::size_t cut = full;
        while (cut > 0 && line[cut] != ' ' && line[cut] < 0x80 && line[cut - 1] < 0x80)
            --cut;
        cut = cut == 0 ? full : cut;
        lines.emplace_back().bytes = copyOf(line.first(cut));
        line = line.subspan(line[cut] == ' ' ? cut + 1 : cut);
    }
    lines.emplace_back().bytes = copyOf(line);
}

} // namespace

std::optional<Size> Drafter::sizeOf(const primitive::Text& text) const
{
    const auto& words = std::get<primitive::Text::Words>(text.content);
    const QString shown = scene().text(words.text, words.variable);
    if (shown.isEmpty() || (text.glyphs && text.glyphs->isEmpty()))
        return std::nullopt;
    if (!text.glyphs)
        return blockSize(shown, text.font, scene());
    Size size;
    bool isCut = false;
    for (const GlyphRow& row :
         glyphRows(piecesOf(words, false, scene()), *glyphsOf(text), maxCoordinate, false, isCut))
        size = {std::max(size.width, widthOf(row)), size.height + glyphsOf(text)->lineHeight};
    return size;
}

const GlyphSet* Drafter::glyphsOf(const primitive::Text& text) const
{
    return !text.glyphs || text.glyphs->isEmpty()
               ? nullptr
               : &text.glyphs->at(&chosen(text.ink) - text.ink.options.data());
}

void Drafter::drawSmooth(Rect box, const primitive::Text& text)
{
    const GlyphSet* set = glyphsOf(text);
    if (set == nullptr)
        return;
    const bool wraps = text.flow == primitive::Text::Flow::Wrapped;
    const auto* number = std::get_if<primitive::Text::Number>(&text.content);
    const QStringList pieces =
        number != nullptr
            ? charactersIn(spelled(*number, valueOf(number->value)))
            : piecesOf(std::get<primitive::Text::Words>(text.content), wraps, scene());
    bool isCut = false;
    std::vector<GlyphRow> rows = glyphRows(pieces, *set, box.width(), wraps, isCut);
    const auto fitting = static_cast<std::size_t>(std::max(0, box.height()) / set->lineHeight);
    if (!pieces.isEmpty() && (isCut || rows.size() > fitting))
        reportCut(pieces.join(QString()));
    rows.resize(std::min(rows.size(), fitting));
    int y = box.top +
            alignedOffset(text.down, static_cast<int>(rows.size()) * set->lineHeight, box.height());
    for (const GlyphRow& row : rows) {
        int x = box.left + alignedOffset(text.across, widthOf(row), box.width());
        for (const BakedImage& glyph : row) {
            drawAt(Point{x, y} - rowOffset(), {{}, {glyph}, {}});
            x += glyph.size.width;
        }
        y += set->lineHeight;
    }
}

void Drafter::reportCut(const QString& words)
{
    report(codes::textOverflow, t5::fill(Tr::tr("\"%1\" does not fit, and is cut off. Make more "
                                                "room, choose a smaller font, or shorten it."),
                                         words.left(60).simplified()));
}

void Drafter::drawIn(Rect area, const primitive::Text& text)
{
    area = area.translated(rowOffset());
    const auto* words = std::get_if<primitive::Text::Words>(&text.content);
    if (text.glyphs) {
        drawSmooth(area, text);
        return;
    }
    if (words == nullptr) {
        drawNumber(area.topLeft(), text);
        return;
    }
    const QString shown = scene().text(words->text, words->variable);
    if (text.flow != primitive::Text::Flow::Free) {
        drawBoxed(area, text, shown);
        return;
    }
    for (auto& [line, missing] : linesOf(shown)) {
        addText({text.proportional, text.opaque, text.font, chosen(text.ink),
                 chosen(text.background), area.topLeft(), std::move(line)});
        area.top += cellSize(text.font).height;
    }
}

void Drafter::drawBoxed(Rect box, const primitive::Text& text, const QString& words)
{
    if (words.isEmpty())
        return;
    const Size cell = cellSize(text.font);
    const auto columns = static_cast<std::size_t>(std::max(0, box.width()) / cell.width);
    const auto rows = static_cast<std::size_t>(std::max(0, box.height()) / cell.height);

    std::vector<EncodedText> lines = linesOf(words);
    if (text.flow == primitive::Text::Flow::Wrapped) {
        for (const EncodedText& line : std::exchange(lines, {}))
            appendWrapped(lines, line.bytes, columns);
    }

    bool overflows = lines.size() > rows;
    lines.resize(std::min(lines.size(), rows));
    int y = box.top +
            alignedOffset(text.down, static_cast<int>(lines.size()) * cell.height, box.height());
    for (auto& [line, missing] : lines) {
        overflows = overflows || line.size() > columns;
        line.resize(fittingLength(line, columns));
        const int x =
            box.left + alignedOffset(text.across, lineWidth(line, text.font), box.width());
        addText({false, false, text.font, chosen(text.ink), black, {x, y}, std::move(line)});
        y += cell.height;
    }
    if (overflows)
        reportCut(words);
}

std::vector<EncodedText> Drafter::linesOf(const QString& words)
{
    std::vector<EncodedText> lines = panelLines(words, scene());
    for (const EncodedText& line : lines) {
        if (!line.missing.isEmpty()) {
            report(
                codes::missingGlyph,
                t5::fill(
                    scene().project().panel.font == FontSource::Panel
                        ? Tr::tr(
                              "The panel's own font has no \"%1\", so \"?\" is shown. Ship the "
                              "project's font, which then gets these characters, or use a label.")
                        : Tr::tr("The project's font has no \"%1\", so \"?\" is shown. Add them "
                                 "to the characters that it also includes, choose a typeface that "
                                 "has them, or use a label."),
                    line.missing));
        }
    }
    return lines;
}

} // namespace t5
