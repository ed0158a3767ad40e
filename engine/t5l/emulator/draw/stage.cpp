#include "engine/t5l/emulator/draw/stage.h"

#include <cmath>
#include <numbers>

namespace t5::t5l {
namespace {

/// In levels of 8 bits. The usual strength, 16, has to drop JPEG's noise of up to 48 levels. Real
/// sets use the highest, 63, with artwork that is only dark red, so the scale flattens.
int toleranceFor(std::uint8_t filter)
{
    constexpr int usual = 0x10;
    const int strength = filter != 0 ? filter & 0x3F : usual;
    return 3 * std::min(strength, usual) + std::max(0, strength - usual) / 3;
}

/// The background is the colour of the top left pixel, give or take.
class Key {
public:
    Key(const Surface& icon, Keying keying)
        : m_rgb(icon.at({}).rgb888()),
          m_tolerance(keying.mode != 0 ? -1 : toleranceFor(keying.filter))
    {
    }

    [[nodiscard]] bool keeps(Color color) const
    {
        const std::uint32_t rgb = color.rgb888();
        const auto differs = [&](unsigned shift) {
            return std::abs(static_cast<int>(rgb >> shift & 0xFFU) -
                            static_cast<int>(m_rgb >> shift & 0xFFU)) > m_tolerance;
        };
        return differs(16) || differs(8) || differs(0);
    }

private:
    std::uint32_t m_rgb;
    int m_tolerance;
};

template <class Change>
void changePixels(Surface& screen, Rect area, Change change)
{
    area = area.intersected(screen.bounds());
    for (int y = area.top; y <= area.bottom && !area.isEmpty(); ++y) {
        for (int x = area.left; Color & pixel : screen.run({area.left, y}, area.width()))
            change(pixel, Point{x++, y});
    }
}

/// The parts are of 256.
Color weighted(Color under, int underPart, Color over, int overPart)
{
    const auto channel = [=](int a, int b, int most) {
        return std::min(most, (a * underPart + b * overPart + 128) / 256);
    };
    return {static_cast<std::uint16_t>(channel(under.red5(), over.red5(), 31) << 11 |
                                       channel(under.green6(), over.green6(), 63) << 5 |
                                       channel(under.blue5(), over.blue5(), 31))};
}

} // namespace

Color mixed(Color under, Color over, int part)
{
    return weighted(under, 256 - part, over, part);
}

void Stage::pastePage(int page, Rect from, Point to, int transparency)
{
    const Card::Image image = card.background(page);
    const Point shift = to - from.topLeft();
    if (image && transparency == 0)
        screen.copy(*image, from, to);
    else if (image)
        changePixels(screen, from.intersected(image->bounds()).translated(shift),
                     [&](Color& pixel, Point p) {
                         pixel = mixed(image->at(p - shift), pixel, transparency);
                     });
}

void Stage::drawImage(const Surface& image, Rect from, Point at, Keying keying)
{
    const Overlay overlay = keying.overlay;
    if (keying.mode != 0 && overlay.mode != Overlay::weighted) {
        screen.copy(image, from, at);
        return;
    }
    const Key key(image, keying);
    const Point shift = at - from.topLeft();
    changePixels(screen, from.intersected(image.bounds()).translated(shift),
                 [&](Color& pixel, Point p) {
                     if (const Color over = image.at(p - shift); key.keeps(over))
                         pixel = overlay.mode == Overlay::weighted
                                     ? weighted(pixel, overlay.ground, over, overlay.icon)
                                     : over;
                 });
}

Size Stage::drawIcon(int slot, int id, Point at, Keying keying)
{
    const Card::Image icon = card.image(slot, id);
    if (icon)
        drawImage(*icon, icon->bounds(), at, keying);
    return icon ? icon->size() : Size();
}

void Stage::drawTurnedIcon(int slot, int id, Point pivot, Point at, double degrees, Keying keying)
{
    const Card::Image icon = card.image(slot, id);
    if (!icon)
        return;
    const double cosine = std::cos(degrees * std::numbers::pi / 180);
    const double sine = std::sin(degrees * std::numbers::pi / 180);
    // A pixel's middle is turned around the pivot's top left corner.
    const auto turn = [cosine](Point p, double by) {
        return Point{static_cast<int>(std::floor((p.x + 0.5) * cosine - (p.y + 0.5) * by)),
                     static_cast<int>(std::floor((p.x + 0.5) * by + (p.y + 0.5) * cosine))};
    };
    const Rect box = icon->bounds().translated(Point{} - pivot);
    const std::array corners{turn(box.topLeft(), sine), turn({box.right, box.top}, sine),
                             turn({box.left, box.bottom}, sine), turn(box.bottomRight(), sine)};
    const Key key(*icon, keying);
    changePixels(screen, boundsOf(corners).grownBy(1).translated(at), [&](Color& pixel, Point p) {
        if (const Point source = turn(p - at, -sine) + pivot;
            icon->bounds().contains(source) && key.keeps(icon->at(source)))
            pixel = icon->at(source);
    });
}

void Stage::drawGlyph(const Glyph& glyph, Point at, Color color, Rect clip)
{
    changePixels(screen, Rect::at(at, glyph.size).intersected(clip), [&](Color& pixel, Point p) {
        const int coverage = glyph.coverage[static_cast<std::size_t>(
            std::int64_t{p.y - at.y} * glyph.size.width + p.x - at.x)];
        if (coverage != 0)
            pixel = coverage == 255 ? color : mixed(pixel, color, coverage);
    });
}

void Stage::drawAscii(std::string_view text, Point at, int font, int width, Color color)
{
    for (const char character : text) {
        drawGlyph(*card.glyph({font & 0x7F,
                               Encoding::EightBit,
                               static_cast<std::uint8_t>(character),
                               {width, 2 * width}}),
                  at, color, screen.bounds());
        at.x += width;
    }
}

void IconClocks::follow(std::span<const DisplayRecord> records, const Ram& ram,
                        Duration pageShownAt, Duration now)
{
    if (m_page != records.data() || m_pageShownAt != pageShownAt)
        m_seen.clear();
    m_page = records.data();
    m_pageShownAt = pageShownAt;
    for (std::size_t index = 0; index < records.size(); ++index) {
        const auto display = records[index].type() == AnimatedIcon::type
                                 ? records[index].display(ram)
                                 : std::nullopt;
        if (!display)
            continue;
        const std::uint16_t value = ram.word(std::get<AnimatedIcon>(*display).vp);
        if (Seen& seen = m_seen.try_emplace(index, Seen{value}).first->second; seen.value != value)
            seen = {value, now};
    }
}

std::optional<Duration> IconClocks::sinceChange(std::size_t index, Duration now) const
{
    const auto found = m_seen.find(index);
    return found != m_seen.end() && found->second.changedAt
               ? std::optional(now - *found->second.changedAt)
               : std::nullopt;
}

} // namespace t5::t5l
