#include "engine/project/shapes/text_block.h"

#include "engine/assets/font/text_encoding.h"
#include "engine/support/tr.h"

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
void appendWrapped(std::vector<Bytes>& lines, ByteView line, std::size_t cells)
{
    while (line.size() > cells && cells >= 2) {
        const std::size_t full = fittingLength(line, cells);
        std::size_t cut = full;
        while (cut > 0 && line[cut] != ' ' && line[cut] < 0x80 && line[cut - 1] < 0x80)
            --cut;
        cut = cut == 0 ? full : cut;
        lines.emplace_back(line.begin(), line.begin() + static_cast<std::ptrdiff_t>(cut));
        line = line.subspan(line[cut] == ' ' ? cut + 1 : cut);
    }
    lines.emplace_back(line.begin(), line.end());
}

} // namespace

std::vector<Bytes> panelLines(const QString& text, const Scene& scene, DrawList* list)
{
    std::vector<Bytes> lines;
    for (const QString& line : QString(text).remove('\r').split('\n')) {
        EncodedText encoded = encodePanelText(line, scene.catalog().glyphSlots);
        if (list != nullptr && !encoded.missing.isEmpty()) {
            list->report(
                codes::missingGlyph,
                fill(scene.project().panel.font == FontSource::Panel
                         ? Tr::tr(
                               "The panel's own font has no \"%1\", so \"?\" is shown. Ship the "
                               "project's font, which then gets these characters, or use a label.")
                         : Tr::tr("The project's font has no \"%1\", so \"?\" is shown. Add them "
                                  "to the characters that it also includes, choose a typeface that "
                                  "has them, or use a label."),
                     encoded.missing));
        }
        lines.push_back(std::move(encoded.bytes));
    }
    return lines;
}

int lineWidth(ByteView line, FontSize font)
{
    return static_cast<int>(std::min<std::size_t>(line.size(), maxCoordinate)) *
           cellSize(font).width;
}

Size blockSize(const std::vector<Bytes>& lines, FontSize font)
{
    Size size{0, static_cast<int>(lines.size()) * cellSize(font).height};
    for (const Bytes& line : lines)
        size.width = std::max(size.width, lineWidth(line, font));
    return size;
}

void drawBoxedText(DrawList& list, const BoxedText& boxed)
{
    if (boxed.text.isEmpty())
        return;
    const Size cell = cellSize(boxed.font);
    const auto columns = static_cast<std::size_t>(std::max(0, boxed.box.width()) / cell.width);
    const auto rows = static_cast<std::size_t>(std::max(0, boxed.box.height()) / cell.height);

    std::vector<Bytes> lines;
    for (const Bytes& line : panelLines(boxed.text, list.scene(), &list))
        appendWrapped(lines, line, boxed.wrap ? columns : line.size());

    bool overflows = lines.size() > rows;
    lines.resize(std::min(lines.size(), rows));
    int y = boxed.box.top + alignedOffset(boxed.down, static_cast<int>(lines.size()) * cell.height,
                                          boxed.box.height());
    for (Bytes& line : lines) {
        overflows = overflows || line.size() > columns;
        line.resize(fittingLength(line, columns));
        const int x = boxed.box.left +
                      alignedOffset(boxed.across, lineWidth(line, boxed.font), boxed.box.width());
        list.text({false, false, boxed.font, boxed.color, black, {x, y}, std::move(line)});
        y += cell.height;
    }
    if (overflows) {
        list.report(codes::textOverflow,
                    fill(Tr::tr("\"%1\" does not fit, and is cut off. Make more room, choose a "
                                "smaller font, or shorten it."),
                         boxed.text.left(60).simplified()));
    }
}

} // namespace t5
