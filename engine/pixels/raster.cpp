#include "engine/pixels/raster.h"

#include <array>
#include <bit>
#include <cstdlib>
#include <cstring>

namespace t5::raster {

namespace {

using Eight = std::array<std::uint16_t, 8>;

/// For each byte of a bitmap, all ones in the pixels that it sets.
constexpr std::array<Eight, 256> pixelMasks = [] {
    std::array<Eight, 256> masks{};
    for (unsigned byte = 0; byte < masks.size(); ++byte) {
        for (unsigned bit = 0; bit < 8; ++bit)
            masks[byte][bit] = (byte & 0x80U >> bit) != 0 ? 0xFFFF : 0;
    }
    return masks;
}();

/// From the first to past the last. It looks at eight bytes at a time, so a few may be clear.
std::pair<std::ptrdiff_t, std::ptrdiff_t> inkedRows(BitmapView bitmap)
{
    const auto stride = static_cast<unsigned>(bytesPerRow(bitmap.size.width));
    const auto isClear = [&](unsigned at) {
        std::uint64_t eight = 0;
        std::memcpy(&eight, &bitmap.bits[at], sizeof eight);
        return eight == 0;
    };
    unsigned first = 0;
    unsigned end = stride * static_cast<unsigned>(bitmap.size.height);
    while (first + 8 <= end && isClear(first))
        first += 8;
    while (first + 8 <= end && isClear(end - 8))
        end -= 8;
    return {first / stride, (end + stride - 1) / stride};
}

/// Eight pixels at a time, which compilers turn into vector instructions. The bitmap, up to the
/// end of its last byte, must lie within the target.
void stampWhole(Surface& target, Point at, BitmapView bitmap, Color color)
{
    const std::size_t stride = bytesPerRow(bitmap.size.width);
    const std::ptrdiff_t pitch = target.size().width;
    // Nearly half of a letter's rows are clear, and all of a space's.
    const auto [top, end] = inkedRows(bitmap);
    for (std::size_t column = 0; column < stride; ++column) {
        const int left = 8 * static_cast<int>(column);
        const unsigned within = 0xFF00U >> std::min(8, bitmap.size.width - left) & 0xFFU;
        Color* pixels = target.run(at + Point{left, 0}, 8).data();
        const std::uint8_t* bits = &bitmap.bits[column];
        for (std::ptrdiff_t y = top; y < end; ++y) {
            const Eight& mask = pixelMasks[bits[static_cast<std::size_t>(y) * stride] & within];
            Eight row;
            std::memcpy(row.data(), pixels + y * pitch, sizeof row);
            for (std::size_t i = 0; i < row.size(); ++i)
                row[i] = static_cast<std::uint16_t>((row[i] & ~mask[i]) | (color.value & mask[i]));
            std::memcpy(static_cast<void*>(pixels + y * pitch), row.data(), sizeof row);
        }
    }
}

} // namespace

void outline(Surface& target, Rect area, Color color)
{
    target.fill({area.left, area.top, area.right, area.top}, color);
    target.fill({area.left, area.bottom, area.right, area.bottom}, color);
    target.fill({area.left, area.top, area.left, area.bottom}, color);
    target.fill({area.right, area.top, area.right, area.bottom}, color);
}

void exclusiveOr(Surface& target, Rect area, Color color)
{
    area = area.intersected(target.bounds());
    if (area.isEmpty())
        return;
    for (int y = area.top; y <= area.bottom; ++y) {
        for (Color& pixel : target.run({area.left, y}, area.width()))
            pixel.value ^= color.value;
    }
}

int lineSteps(Point from, Point to)
{
    return std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
}

Point linePoint(Point from, Point to, int step)
{
    const std::int64_t steps = std::max(lineSteps(from, to), 1);
    const auto along = [&](int delta) {
        const auto distance =
            static_cast<int>((std::int64_t{2} * step * std::abs(delta) + steps) / (2 * steps));
        return delta < 0 ? -distance : distance;
    };
    return from + Point{along(to.x - from.x), along(to.y - from.y)};
}

void line(Surface& target, Point from, Point to, Color color)
{
    if (from.x == to.x || from.y == to.y) {
        target.fill(Rect::between(from, to), color);
        return;
    }
    // One axis moves a pixel with every step, so the steps that can be on the screen are known.
    const int steps = lineSteps(from, to);
    const bool wide = std::abs(to.x - from.x) == steps;
    const int start = wide ? from.x : from.y;
    const int edge = wide ? target.bounds().right : target.bounds().bottom;
    const bool rising = (wide ? to.x : to.y) > start;
    const int first = std::max(0, rising ? -start : start - edge);
    const int last = std::min(steps, rising ? edge - start : start);
    for (int step = first; step <= last; ++step)
        target.plot(linePoint(from, to, step), color);
}

void stamp(Surface& target, Rect area, BitmapView bitmap, int firstColumn, Color color,
           std::optional<Color> background)
{
    if (background)
        target.fill(area, *background);
    const Point origin{area.left - firstColumn, area.top};
    if (const Rect whole = Rect::at(origin, bitmap.size);
        whole == area && !area.isEmpty() &&
        target.bounds().contains(
            Rect::at(origin, {8 * static_cast<int>(bytesPerRow(whole.width())), whole.height()}))) {
        stampWhole(target, origin, bitmap, color);
        return;
    }
    area = area.intersected(target.bounds()).intersected(Rect::at(origin, bitmap.size));
    if (area.isEmpty())
        return;
    // Most of a glyph is clear, so only its set bits are visited.
    const std::size_t stride = bytesPerRow(bitmap.size.width);
    const int first = area.left - origin.x;
    const int last = area.right - origin.x;
    for (int byte = first / 8; byte <= last / 8; ++byte) {
        const int left = 8 * byte;
        const unsigned within =
            (0xFFU >> std::max(0, first - left)) & (0xFF00U >> std::min(8, last - left + 1));
        std::size_t index =
            static_cast<std::size_t>(area.top - origin.y) * stride + static_cast<std::size_t>(byte);
        for (int y = area.top; y <= area.bottom; ++y, index += stride) {
            Color* row = target.run({area.left, y}, area.width()).data();
            for (unsigned bits = bitmap.bits[index] & within; bits != 0; bits &= bits - 1)
                row[left + 7 - std::countr_zero(bits) - first] = color;
        }
    }
}

void shift(Surface& target, Rect area, Direction direction, int distance, std::optional<Color> gap)
{
    const bool sideways = direction == Direction::Left || direction == Direction::Right;
    const int sign = direction == Direction::Left || direction == Direction::Up ? -1 : 1;
    const int extent = sideways ? area.width() : area.height();
    const int moved = gap ? std::min(distance, extent) : distance % extent;

    if (gap) {
        const auto along = [&](int offset) {
            return sideways ? Point{sign * offset, 0} : Point{0, sign * offset};
        };
        const Rect kept = area.intersected(area.translated(along(-moved)));
        target.copy(target, kept, kept.topLeft() + along(moved));
        target.fill(area.intersected(area.translated(along(moved - extent))), *gap);
        return;
    }

    Surface before(area.size());
    before.copy(target, area, {});
    const auto place = [&](int offset) {
        const Point by = sideways ? Point{sign * offset, 0} : Point{0, sign * offset};
        const Rect kept = before.bounds().intersected(before.bounds().translated(Point{} - by));
        target.copy(before, kept, area.topLeft() + kept.topLeft() + by);
    };
    place(moved - extent);
    place(moved);
}

void blit(Surface& target, Point to, const Surface& source, Rect from, Blend blend,
          const Surface& backdrop)
{
    if (blend.opaque) {
        target.copy(source, from, to);
        return;
    }
    const Rect area = Rect::at(to, from.size()).intersected(target.bounds());
    if (area.isEmpty())
        return;
    if (blend.restore)
        target.copy(backdrop, area, area.topLeft());
    // Each filter drops the colours that have none of these bits.
    const unsigned keptBits = blend.enhanced ? 0xE71CU : 0xFFFFU;
    static_assert(isFilteredOut(Color{0x18E3}, true));
    for (int y = area.top; y <= area.bottom; ++y) {
        const Point start{area.left, y};
        const std::span pixels = target.run(start, area.width());
        std::ranges::transform(source.run(start - to + from.topLeft(), area.width()), pixels,
                               pixels.begin(), [keptBits](Color over, Color under) {
                                   return Color{(over.value & keptBits) == 0 ? under.value
                                                                             : over.value};
                               });
    }
}

} // namespace t5::raster
