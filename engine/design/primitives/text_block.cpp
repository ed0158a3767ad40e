#include "engine/design/primitives/text_block.h"

namespace t5 {

std::vector<EncodedText> panelLines(const QString& text, const Scene& scene)
{
    std::vector<EncodedText> lines;
    const QString plain = text.contains('\r') ? QString(text).remove('\r') : text;
    for (const QStringView line : plain.tokenize(u'\n'))
        lines.push_back(encodePanelText(QString::fromRawData(line.data(), line.size()),
                                        scene.catalog().glyphSlots));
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
