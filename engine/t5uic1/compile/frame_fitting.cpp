#include "engine/t5uic1/compile/frame_fitting.h"

#include "engine/fonts/text_layout.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/t5uic1/protocol/frame.h"
#include "engine/t5uic1/protocol/number_format.h"

namespace t5 {
namespace {

using Commands = std::vector<Command>;

/// Gives simpler commands for one that does not fit. They may need another round.
struct Simplifier {
    const Font& font;
    Size screen;

    /// How many of `count` units go into the first part, if `most` fit a frame.
    static std::size_t firstPart(std::size_t count, std::size_t most)
    {
        // Whole frames, and about half of them, so that a huge command is not copied once for each.
        return count > most ? std::max<std::size_t>(1, count / most / 2) * most : count / 2;
    }

    template <class Colored>
    static Commands nudged(Colored command)
    {
        command.color.value ^= 1U;
        return {std::move(command)};
    }

    /// `shared` is how many points both parts need.
    template <class PointList>
    static Commands splitPoints(const PointList& command, std::size_t headerBytes,
                                std::size_t shared)
    {
        const std::size_t units = command.points.size() - shared;
        if (units <= 1)
            return nudged(command);
        const std::size_t cut = firstPart(units, (maxFrameData - headerBytes) / 4 - shared);
        PointList head = command;
        PointList tail = command;
        head.points.resize(cut + shared);
        tail.points.erase(tail.points.begin(),
                          tail.points.begin() + static_cast<std::ptrdiff_t>(cut));
        return {std::move(head), std::move(tail)};
    }

    Commands operator()(const DrawPoints& points) const { return splitPoints(points, 4, 0); }
    Commands operator()(const DrawLines& lines) const { return splitPoints(lines, 2, 1); }

    Commands operator()(const DrawBitmap& bitmap) const
    {
        constexpr std::size_t headerBytes = 10;
        const std::size_t stride = bytesPerRow(bitmap.width);
        const std::size_t rows = bitmap.bits.size() / stride;
        if (rows <= 1) {
            Commands fills;
            for (DrawRectangle fill : rectanglesFor(bitmap)) {
                fill.area = fill.area.intersected(Rect::at({}, screen));
                if (!fill.area.isEmpty())
                    fills.emplace_back(fill);
            }
            return fills;
        }
        const std::size_t cut = firstPart(rows, (maxFrameData - headerBytes) / stride);
        DrawBitmap top = bitmap;
        DrawBitmap bottom = bitmap;
        top.bits.resize(cut * stride);
        bottom.bits.erase(bottom.bits.begin(), bottom.bits.begin() + std::ssize(top.bits));
        bottom.at.y += static_cast<int>(cut);
        return {std::move(top), std::move(bottom)};
    }

    Commands operator()(const DrawText& text) const
    {
        constexpr std::size_t headerBytes = 9;
        if (text.text.size() > maxFrameData - headerBytes)
            return splitText(text, maxFrameData - headerBytes);

        return withoutBackground(
            text, Rect::at(text.at, textSize(font, text.font, text.proportional, text.text)));
    }

    /// Transparent letters ignore their background colour, which frees two bytes to change.
    template <class Letters>
    [[nodiscard]] Commands withoutBackground(const Letters& letters, Rect box) const
    {
        Letters transparent = letters;
        transparent.opaque = false;
        ++transparent.background.value;
        box = box.intersected(Rect::at({}, screen));
        if (!letters.opaque || box.isEmpty())
            return {std::move(transparent)};
        return {DrawRectangle{RectangleMode::Fill, letters.background, box},
                std::move(transparent)};
    }

    [[nodiscard]] Commands splitText(const DrawText& text, std::size_t room) const
    {
        DrawText head = text;
        DrawText tail = text;
        head.text.clear();
        TextLayout layout(font, text.font, text.proportional, text.text);
        for (auto glyph = layout.next(); glyph && head.text.size() + glyph->code.size() <= room;
             glyph = layout.next()) {
            append(head.text, glyph->code);
            tail.at.x = text.at.x + layout.width();
        }
        tail.text.erase(tail.text.begin(), tail.text.begin() + std::ssize(head.text));
        return {std::move(head), std::move(tail)};
    }

    Commands operator()(DrawNumber number) const
    {
        // Text has no big digits, so the rare value of ten digits that spells the tail is nudged.
        if (isBigDigits(number.font) && contains(number.value, frameTail)) {
            std::ranges::search(number.value, frameTail).back() ^= 1U;
            return {number};
        }
        if (isBigDigits(number.font)) {
            const Size cell = cellSize(number.font);
            const Rect box = Rect::at(
                number.at,
                {static_cast<int>(formatNumber(number).text.size()) * cell.width, cell.height});
            return withoutBackground(number, box);
        }
        return {DrawText{false, number.opaque, number.font, number.color, number.background,
                         number.at, toBytes(formatNumber(number).text)}};
    }

    Commands operator()(SetAnimation animation) const
    {
        animation.interval ^= 1U;
        return {animation};
    }

    template <class Other>
    Commands operator()([[maybe_unused]] const Other& command) const
    {
        if constexpr (requires { command.color; })
            return nudged(command);
        // The rest hold coordinates on the screen, small numbers and UTF-8. None can spell the
        // tail.
        return {};
    }
};

} // namespace

void appendFitted(std::vector<Command>& commands, const Command& command, const Font& font,
                  Size screen, Crc crc)
{
    if (fitsOneFrame(encodeBody(command), crc)) {
        commands.push_back(command);
        return;
    }
    // A stack and not recursion: a line can have any number of points.
    Commands pending{command};
    while (!pending.empty()) {
        Command next = std::move(pending.back());
        pending.pop_back();
        if (fitsOneFrame(encodeBody(next), crc)) {
            commands.push_back(std::move(next));
        } else {
            Commands parts = std::visit(Simplifier{font, screen}, next);
            std::move(parts.rbegin(), parts.rend(), std::back_inserter(pending));
        }
    }
}

std::vector<DrawRectangle> rectanglesFor(const DrawBitmap& bitmap)
{
    const BitmapView view{
        {bitmap.width, static_cast<int>(bitmap.bits.size() / bytesPerRow(bitmap.width))},
        bitmap.bits};
    std::vector<DrawRectangle> fills{
        {RectangleMode::Fill, bitmap.background, Rect::at(bitmap.at, view.size)}};
    for (const Rect area : rectanglesOf(view))
        fills.push_back({RectangleMode::Fill, bitmap.color, area.translated(bitmap.at)});
    return fills;
}

} // namespace t5
