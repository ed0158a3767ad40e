#include "engine/design/baking/tiling.h"

#include "engine/pixels/qt_images.h"

namespace t5 {
namespace {

const QRgb* rowOf(const QImage& image, int y)
{
    return reinterpret_cast<const QRgb*>(image.constScanLine(y));
}

/// The panel drops the low bits, so a level is safest in the middle of its range.
class Levels {
public:
    explicit Levels(double offset)
    {
        for (std::size_t value = 0; value < m_coarse.size(); ++value) {
            const auto within = [&](int step) {
                return static_cast<std::uint8_t>(static_cast<int>(value) * (256 - step) / 255.0 +
                                                 offset * step);
            };
            m_coarse[value] = within(8);
            m_fine[value] = within(4);
        }
    }

    [[nodiscard]] QRgb placed(QRgb pixel) const
    {
        return qRgb(m_coarse[pixel >> 16 & 0xFFU], m_fine[pixel >> 8 & 0xFFU],
                    m_coarse[pixel & 0xFFU]);
    }

private:
    std::array<std::uint8_t, 256> m_coarse{};
    std::array<std::uint8_t, 256> m_fine{};
};

/// Whether the column or row at `index` is the same as the one before it, in every look.
bool repeats(std::span<const ArtImage> looks, Rect area, Axis axis, int index)
{
    const bool isColumn = axis == Axis::Horizontal;
    return std::ranges::all_of(looks, [&](const ArtImage& look) {
        for (int i = isColumn ? area.top : area.left; i <= (isColumn ? area.bottom : area.right);
             ++i) {
            if (isColumn ? rowOf(look.opaque, i)[index] != rowOf(look.opaque, i)[index - 1]
                         : rowOf(look.opaque, index)[i] != rowOf(look.opaque, index - 1)[i])
                return false;
        }
        return true;
    });
}

/// The area in runs of equal columns or rows.
std::vector<Rect> bandsOf(std::span<const ArtImage> looks, Rect area, Axis axis)
{
    const bool isColumn = axis == Axis::Horizontal;
    std::vector<Rect> bands{area};
    for (int i = (isColumn ? area.left : area.top) + 1; i <= (isColumn ? area.right : area.bottom);
         ++i) {
        if (!repeats(looks, area, axis, i)) {
            (isColumn ? bands.back().right : bands.back().bottom) = i - 1;
            bands.push_back(area);
            (isColumn ? bands.back().left : bands.back().top) = i;
        }
    }
    return bands;
}

std::vector<Rect> gridOver(Rect area, Size cell)
{
    std::vector<Rect> cells;
    for (int y = area.top; y <= area.bottom; y += cell.height) {
        for (int x = area.left; x <= area.right; x += cell.width)
            cells.push_back(Rect::at({x, y}, cell).intersected(area));
    }
    return cells;
}

void cut(std::span<const ArtImage> looks, Rect whole, std::vector<Rect>& pieces)
{
    // An icon's header takes some 300 bytes of flash, and a fill 17 on the wire.
    constexpr int leastStretch = 24;
    constexpr std::size_t mostFills = 3;
    constexpr int mostPixels = 128 * 128;
    const Rect area = inkedPart(looks, whole);
    if (area.isEmpty())
        return;
    const std::vector<Rect> columns = bandsOf(looks, area, Axis::Horizontal);
    const std::vector<Rect> rows = bandsOf(looks, area, Axis::Vertical);
    Rect across = std::ranges::max(columns, {}, &Rect::width);
    across.left += (across.left - area.left) % 2;
    across.right -= across.width() % 2;
    const Rect down = std::ranges::max(rows, {}, &Rect::height);

    std::vector<Rect> parts{area};
    if (columns.size() * rows.size() <= mostFills) {
        parts = columns.size() > 1 ? columns : rows;
    } else if (columns.size() > 1 && across.width() >= leastStretch) {
        for (const Rect part : {Rect{area.left, area.top, across.left - 1, area.bottom}, across,
                                Rect{across.right + 1, area.top, area.right, area.bottom}})
            cut(looks, part, pieces);
        return;
    } else if (rows.size() > 1 && down.height() >= leastStretch) {
        for (const Rect part : {Rect{area.left, area.top, area.right, down.top - 1}, down,
                                Rect{area.left, down.bottom + 1, area.right, area.bottom}})
            cut(looks, part, pieces);
        return;
    } else if (columns.size() == 1 || rows.size() == 1 || area.area() > mostPixels) {
        parts = gridOver(area, {columns.size() == 1 ? 80 : 128, rows.size() == 1 ? 80 : 128});
    }
    pieces.insert(pieces.end(), parts.begin(), parts.end());
}

} // namespace

Rect inkedPart(std::span<const ArtImage> looks, Rect area)
{
    const std::vector<QRgb> blank(static_cast<std::size_t>(std::max(0, area.width())));
    Rect inked;
    for (const ArtImage& look : looks) {
        for (int y = area.top; y <= area.bottom && inked != area; ++y) {
            const QRgb* row = rowOf(look.own, y);
            if (std::equal(blank.begin(), blank.end(), row + area.left))
                continue;
            Rect span{area.left, y, area.right, y};
            while (row[span.left] == 0)
                ++span.left;
            while (row[span.right] == 0)
                --span.right;
            inked = inked.united(span);
        }
    }
    if (!inked.isEmpty() && inked.width() % 2 != 0)
        inked.right < area.right ? ++inked.right : --inked.left;
    return inked;
}

bool isFlat(const QImage& image, Rect area)
{
    const QRgb first = rowOf(image, area.top)[area.left];
    for (int y = area.top; y <= area.bottom; ++y) {
        if (std::count(rowOf(image, y) + area.left, rowOf(image, y) + area.right + 1, first) !=
            area.width())
            return false;
    }
    return true;
}

std::vector<Rect> cutAtSeams(std::span<const ArtImage> looks)
{
    std::vector<Rect> pieces;
    cut(looks, Rect::at({}, toSize(looks.front().own.size())), pieces);
    return pieces;
}

std::vector<Rect> cutIntoGrid(std::span<const ArtImage> frames)
{
    std::vector<Rect> cells =
        gridOver(inkedPart(frames, Rect::at({}, toSize(frames.front().own.size()))), {32, 32});
    for (Rect& cell : cells)
        cell = inkedPart(frames, cell);
    std::erase_if(cells, std::mem_fn(&Rect::isEmpty));
    return cells;
}

QImage forPanel(const QImage& image, Rect area, bool dithers)
{
    static const Levels plain(0.5);
    static const std::vector<Levels> dithered = [] {
        std::vector<Levels> all;
        for (const int bayer : {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5})
            all.emplace_back((bayer + 2.5) / 20);
        return all;
    }();
    QImage result(toQSize(area.size()), QImage::Format_RGB32);
    for (int y = 0; y < area.height(); ++y) {
        const QRgb* source = rowOf(image, area.top + y) + area.left;
        auto* row = reinterpret_cast<QRgb*>(result.scanLine(y));
        for (int x = 0; x < area.width(); ++x)
            row[x] = (dithers ? dithered[static_cast<std::size_t>(y % 4 * 4 + x % 4)] : plain)
                         .placed(source[x]);
    }
    return result;
}

} // namespace t5
