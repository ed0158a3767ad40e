#include "engine/design/primitives/text_block.h"

namespace t5 {

std::vector<EncodedText> panelLines(const QString& text, const Scene& scene)
{
    std::vector<EncodedText> lines;
    for (const QString& line : QString(text).remove('\r').split('\n'))
        lines.push_back(encodePanelText(line, scene.catalog().glyphSlots));
    return lines;
}

int lineWidth(ByteView line, FontSize font)
{
    return static_cast<int>(std::min<std::size_t>(line.size(), maxCoordinate)) *
           cellSize(font).width;
}

Size blockSize(const QString& text, FontSize font, const Scene& scene)
{
    Size size;
    for (const EncodedText& line : panelLines(text, scene))
        size = {std::max(size.width, lineWidth(line.bytes, font)),
                size.height + cellSize(font).height};
    return size;
}

} // namespace t5
