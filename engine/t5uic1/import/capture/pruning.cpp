#include "engine/t5uic1/import/capture/pruning.h"

#include "engine/pixels/raster.h"
#include "engine/t5uic1/emulator/painter.h"

#include <ranges>

namespace t5 {
namespace {

/// The pixels that a mark writes.
struct Stamp {
    Rect area;
    bool isXor = false;
    Surface colors;
    Bitmap isWritten;

    /// `canvas` stands for `part` of the screen.
    void applyTo(Surface& canvas, Rect part) const
    {
        const Rect both = area.intersected(part);
        for (int y = both.top; y <= both.bottom && !both.isEmpty(); ++y) {
            for (int x = both.left; x <= both.right; ++x) {
                const Point own = Point{x, y} - area.topLeft();
                Color& pixel = canvas.run(Point{x, y} - part.topLeft(), 1).front();
                if (isWritten.at(own))
                    pixel.value = static_cast<std::uint16_t>((isXor ? pixel.value : 0) ^
                                                             colors.at(own).value);
            }
        }
    }
};

class Stamper {
public:
    Stamper(const Font& font, Size screen)
        : m_font(font), m_display(screen, Rotation::Deg0, Kernel::V23)
    {
    }

    /// A pixel is written if it comes out the same on black and on white.
    Stamp stampOf(const Mark& mark)
    {
        const auto* rectangle = std::get_if<DrawRectangle>(&mark.command);
        const bool isXor = rectangle != nullptr && rectangle->mode == RectangleMode::Xor;
        Surface onBlack = drawnOn(black, mark);
        const Surface onWhite = isXor ? onBlack : drawnOn(white, mark);
        Bitmap isWritten = Bitmap::generate(
            mark.area.size(), [&](Point p) { return onBlack.at(p) == onWhite.at(p); });
        return {mark.area, isXor, std::move(onBlack), std::move(isWritten)};
    }

private:
    Surface drawnOn(Color ground, const Mark& mark)
    {
        Surface& screen = m_display.drawIn(mark.area);
        screen.fill(mark.area, ground);
        std::visit(
            [&]<class Kind>(const Kind& command) {
                if constexpr (std::is_same_v<Kind, CopyFromArea>)
                    raster::blit(screen, command.to, *mark.image->pixels, command.from,
                                 command.blend, screen);
                else if constexpr (std::is_same_v<Kind, DrawIcons>)
                    raster::blit(screen, command.at, *mark.image->pixels,
                                 mark.image->pixels->bounds(), command.blend, screen);
                else if constexpr (std::is_same_v<Kind, SetAnimation>)
                    screen.copy(*mark.image->pixels, mark.image->pixels->bounds(), command.at);
                else if constexpr (requires(Painter painter) { painter.draw(command); })
                    Painter(m_display, m_font, Font::fileBytes, m_unheard).draw(command);
            },
            mark.command);
        Surface part(mark.area.size());
        part.copy(screen, mark.area, {});
        return part;
    }

    const Font& m_font;
    Display m_display;
    FindingLog m_unheard;
};

/// Marks the stamp's pixels as decided, and says whether any was not yet.
bool claim(const Stamp& stamp, Bitmap& decided)
{
    bool shows = false;
    for (int y = 0; y < stamp.area.height(); ++y) {
        for (int x = 0; x < stamp.area.width(); ++x) {
            const Point onScreen = Point{x, y} + stamp.area.topLeft();
            if (stamp.isWritten.at({x, y}) && !decided.at(onScreen)) {
                shows = true;
                decided.set(onScreen, !stamp.isXor);
            }
        }
    }
    return shows;
}

Surface rendered(const std::vector<std::optional<Stamp>>& stamps, Rect part)
{
    Surface canvas(part.size());
    for (const auto& stamp : stamps) {
        if (stamp)
            stamp->applyTo(canvas, part);
    }
    return canvas;
}

} // namespace

void dropHidden(Marks& marks, const Font& font, Size screen)
{
    Stamper stamper(font, screen);
    Bitmap decided(screen);
    Marks shown;
    for (Mark& mark : marks | std::views::reverse) {
        if (!mark.area.isEmpty() && (claim(stamper.stampOf(mark), decided) || isAnimation(mark)))
            shown.push_back(std::move(mark));
    }
    std::ranges::reverse(shown);
    marks = std::move(shown);
}

void dropNeedless(Marks& marks, const Font& font, Size screen)
{
    dropHidden(marks, font, screen);
    Stamper stamper(font, screen);
    std::vector<std::optional<Stamp>> stamps;
    stamps.reserve(marks.size());
    for (const Mark& mark : marks)
        stamps.emplace_back(stamper.stampOf(mark));
    const Surface whole = rendered(stamps, Rect::at({}, screen));

    const auto tryWithout = [&](std::size_t index) {
        const Rect area = marks[index].area;
        if (!stamps[index] || isAnimation(marks[index]))
            return false;
        std::optional<Stamp> removed = std::exchange(stamps[index], std::nullopt);
        Surface wanted(area.size());
        wanted.copy(whole, area, {});
        if (rendered(stamps, area) != wanted)
            stamps[index] = std::move(removed);
        return !stamps[index];
    };
    // Rectangles go from the top down, which keeps a background and not the patches on it. They go
    // last, since they may be what hides the rest of an old text.
    for (bool anyWent = true; std::exchange(anyWent, false);) {
        for (std::size_t i = 0; i < marks.size(); ++i)
            anyWent |= !std::holds_alternative<DrawRectangle>(marks[i].command) && tryWithout(i);
        for (std::size_t i = marks.size(); i-- > 0;)
            anyWent |= std::holds_alternative<DrawRectangle>(marks[i].command) && tryWithout(i);
    }

    Marks kept;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (stamps[i])
            kept.push_back(std::move(marks[i]));
    }
    marks = std::move(kept);
}

} // namespace t5
