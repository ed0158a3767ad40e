#include "engine/codegen/literals.h"

namespace t5 {

int coordinate(int value)
{
    return std::min(value, 0x2FFF);
}

Record boxOf(Rect area)
{
    return {"Box",
            {coordinate(area.left), coordinate(area.top), coordinate(area.right),
             coordinate(area.bottom)}};
}

Record pointOf(Point point)
{
    return {"Point", {point.x, point.y}};
}

std::optional<List> insetsOf(const std::vector<Rect>& rows, Rect box)
{
    List insets{"Inset", {}};
    for (std::size_t i = 0; 2 * i < rows.size(); ++i) {
        const Rect row = rows[i];
        const Point by = row.topLeft() - box.topLeft();
        const bool isMirrored =
            row.right == box.right - by.x &&
            rows[rows.size() - 1 - i] ==
                Rect{row.left, box.top + box.bottom - row.bottom, row.right, box.bottom - by.y};
        const bool widens =
            i == 0 || (row.top == rows[i - 1].bottom + 1 && row.left < rows[i - 1].left);
        if (!isMirrored || !widens || rows.size() % 2 == 0 || std::max(by.x, by.y) > UINT8_MAX ||
            i >= UINT8_MAX)
            return std::nullopt;
        insets.entries.emplace_back(Record{"Inset", {by.x, by.y}});
    }
    return insets;
}

Bytes asciiOf(const QString& text)
{
    Bytes bytes;
    for (const char32_t each : QString(text).remove('\r').toUcs4())
        bytes.push_back(each > 0 && each < 0x7F ? static_cast<std::uint8_t>(each) : '?');
    return bytes;
}

RuntimeName symbolOf(BuiltIn which)
{
    return named(which, {"LANGUAGE", "KNOB"});
}

RuntimeName symbolOf(FontSize font)
{
    return {(isBigDigits(font) ? "DIGITS_" : "FONT_") + QString::number(cellSize(font).width)};
}

RuntimeName symbolOf(Alignment alignment)
{
    return named(alignment, {"ALIGN_START", "ALIGN_CENTRE", "ALIGN_END"});
}

RuntimeName symbolOf(Transparency transparency)
{
    const RuntimeName filter =
        named(transparency.filter, {"KEEP_BLACK", "DROP_BLACK", "DROP_NEAR_BLACK"});
    return {filter.name +
            (transparency.restore && !transparency.blend().opaque ? " | RESTORE" : "")};
}

} // namespace t5
