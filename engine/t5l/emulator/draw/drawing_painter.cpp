#include "engine/pixels/raster.h"
#include "engine/t5l/emulator/draw/painters.h"

#include <cmath>
#include <numbers>

namespace t5::t5l {
namespace {

enum Command : std::uint8_t {
    Points = 1,
    Polyline,
    Frames,
    Fills,
    Circles,
    Copies,
    Icons,
    Floods,
    Bars,
    Segments,
    Arcs,
    Inverts = 0x0D,
    Bitmaps
};

/// In words. 0 for a command that there is not.
int itemLength(int command)
{
    constexpr std::array lengths{0, 3, 2, 5, 5, 4, 7, 3, 3, 4, 5, 6, 0, 5, 6};
    return command < std::ssize(lengths) ? lengths.at(static_cast<std::size_t>(command)) : 0;
}

/// Draws on a copy of the control's box, which does the clipping.
class Sketch {
public:
    Sketch(const DrawingArea& control, const Stage& stage)
        : m_box(control.box.intersected(stage.screen.bounds())),
          m_canvas(m_box.size()), m_stage{m_canvas, stage.card, stage.ram},
          m_pixelSize(std::clamp<int>(control.pixelSize, 1, 16)),
          m_dashes(control.dashFlag == 0x5A ? control.dashes : 0)
    {
        m_canvas.copy(stage.screen, m_box, {});
    }

    void run(Vp list)
    {
        // A list of junk must not take minutes.
        constexpr std::int64_t mostWork = 40'000'000;
        const int command = m_stage.ram.word(list) & 0xFF;
        const int length = itemLength(command);
        int count = length == 0 ? 0 : m_stage.ram.word(list + 1);
        // Its pixels follow it.
        count = command == Bitmaps ? std::min(count, 1) : count;
        m_slot = m_stage.ram.word(list) >> 8U;
        m_item = list + 2;
        if (command == Polyline) {
            m_lineColor = color(0);
            m_item = m_item + 1;
        }
        for (; count > 0 && m_work < mostWork; --count, m_item = m_item + length) {
            const int control =
                word(command == Copies || (command >= Bars && command <= Arcs) ? 1 : 0) >> 8;
            if (control == 0xFF || (command == Polyline && word(2) >> 8 == 0xFF))
                return;
            if (control != 0xFE)
                drawItem(command);
        }
    }

    void pasteInto(Surface& screen) const
    {
        screen.copy(m_canvas, m_canvas.bounds(), m_box.topLeft());
    }

private:
    [[nodiscard]] int word(int index) const { return m_stage.ram.word(m_item + index); }
    [[nodiscard]] Color color(int index) const { return {m_stage.ram.word(m_item + index)}; }
    [[nodiscard]] Point point(int index) const
    {
        return Point{word(index), word(index + 1)} - m_box.topLeft();
    }
    [[nodiscard]] Rect rect(int index) const
    {
        return Rect::between(point(index), point(index + 2));
    }

    [[nodiscard]] bool isInDash(int step) const
    {
        std::array<std::uint8_t, 4> lengths{};
        writeBigEndian(lengths, m_dashes);
        step %= lengths[0] + lengths[1] + lengths[2] + lengths[3];
        const int second = step - lengths[0] - lengths[1];
        return step < lengths[0] || (second >= 0 && second < lengths[2]);
    }

    void dot(Point at, Color ink) { m_canvas.fill(Rect::at(at, {m_pixelSize, m_pixelSize}), ink); }

    void line(Point from, Point to, Color ink)
    {
        if (m_dashes != 0) {
            for (int step = 0; step <= raster::lineSteps(from, to); ++step, m_work += 64) {
                if (isInDash(step))
                    dot(raster::linePoint(from, to, step), ink);
            }
            return;
        }
        for (int i = 0; i < m_pixelSize * m_pixelSize; ++i)
            raster::line(m_canvas, from + Point{i % m_pixelSize, i / m_pixelSize},
                         to + Point{i % m_pixelSize, i / m_pixelSize}, ink);
        m_work += std::int64_t{m_pixelSize} * m_pixelSize * (m_box.width() + m_box.height());
    }

    /// The angles are in half degrees, clockwise from the right.
    void circle(Point centre, int radius, Color ink, int start = 0, int end = 720)
    {
        const auto isOnArc = [=](Point p) {
            const auto angle =
                static_cast<int>(std::lround(std::atan2(p.y, p.x) * 360 / std::numbers::pi));
            return end - start >= 720 ||
                   (angle - start % 720 + 1440) % 720 <= (end % 720 - start % 720 + 720) % 720;
        };
        for (int along = 0; along * std::numbers::sqrt2 <= radius + 1; ++along) {
            const auto across = static_cast<int>(
                std::lround(std::sqrt(std::max(0.0, 1.0 * radius * radius - 1.0 * along * along))));
            for (const Point offset : {Point{along, across}, Point{across, along},
                                       Point{-along, across}, Point{-across, along}}) {
                for (const Point each : {offset, Point{} - offset}) {
                    if (isOnArc(each))
                        dot(centre + each, ink);
                }
            }
        }
        m_work += std::int64_t{64} * radius;
    }

    void flood(Point seed, Color ink)
    {
        if (!m_canvas.bounds().contains(seed) || m_canvas.at(seed) == ink)
            return;
        const Color old = m_canvas.at(seed);
        for (std::vector pending{seed}; !pending.empty(); m_work += 4) {
            const Point p = pending.back();
            pending.pop_back();
            if (m_canvas.bounds().contains(p) && m_canvas.at(p) == old) {
                m_canvas.plot(p, ink);
                pending.insert(pending.end(), {p + Point{0, 1}, p - Point{0, 1}, p + Point{1, 0},
                                               p - Point{1, 0}});
            }
        }
    }

    /// Each row starts with a new word.
    void bitmap(Rect area, Color set, Color clear)
    {
        const Rect shown = area.intersected(m_canvas.bounds());
        for (int y = shown.top; y <= shown.bottom; ++y) {
            for (int x = shown.left; x <= shown.right; ++x) {
                const Point p = Point{x, y} - area.topLeft();
                const int bits =
                    word(itemLength(Bitmaps) + p.y * ((area.width() + 15) / 16) + p.x / 16);
                m_canvas.plot({x, y}, (bits << p.x % 16 & 0x8000) != 0 ? set : clear);
            }
        }
    }

    void drawItem(int command)
    {
        switch (command) {
        case Points:
            return dot(point(0), color(2));
        case Segments:
            return line(point(1), point(3), color(0));
        case Arcs:
            return circle(point(1), word(3), color(0), word(4), word(5));
        case Bitmaps:
            return bitmap(Rect::at(point(0), {word(2), word(3)}), color(4), color(5));
        case Polyline:
            return line(point(0), point(2), m_lineColor);
        case Bars:
            return line(point(1), Point{word(1), word(3)} - m_box.topLeft(), color(0));
        case Circles:
            return circle(point(0), word(2), color(3));
        case Floods:
            return flood(point(0), color(2));
        case Frames:
            for (int inset = 0; inset < m_pixelSize; ++inset)
                raster::outline(m_canvas, rect(0).grownBy(-inset), color(4));
            return;
        case Icons:
            m_work += m_stage.drawIcon(m_slot, word(2), point(0), {}).area();
            return;
        case Copies:
            m_stage.pastePage(word(0), rect(1).translated(m_box.topLeft()), point(5));
            m_work += std::min(rect(1).area(), m_box.area()) / 8;
            return;
        default:
            command == Fills ? m_canvas.fill(rect(0), color(4))
                             : raster::exclusiveOr(m_canvas, rect(0), color(4));
            m_work += std::min(rect(0).area(), m_box.area()) / 8;
        }
    }

    Rect m_box;
    Surface m_canvas;
    Stage m_stage;
    int m_pixelSize;
    std::uint32_t m_dashes;
    int m_slot = 0;
    Vp m_item{};
    Color m_lineColor;
    std::int64_t m_work = 0;
};

} // namespace

void draw(const DrawingArea& control, Stage& stage)
{
    if (control.box.intersected(stage.screen.bounds()).isEmpty())
        return;
    Sketch sketch(control, stage);
    sketch.run(control.vp);
    sketch.pasteInto(stage.screen);
}

bool isKnownDrawingCommand(std::uint16_t word)
{
    return (word & 0xFF) == 0 || itemLength(word & 0xFF) > 0;
}

} // namespace t5::t5l
