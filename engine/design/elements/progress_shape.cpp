#include "engine/design/elements/progress_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

bool isBaked(const ProgressShape& bar)
{
    return bar.isSmooth || !bar.icon.isEmpty() || !bar.trackIcon.isEmpty();
}

void drawBar(const ProgressShape& bar, Easel& easel, ArtFrame frame)
{
    const Rect whole = Rect::at({}, bar.area.size());
    const double radius = bar.isSmooth ? std::min(whole.width(), whole.height()) / 2.0 : 0;
    const auto paint = [&](Rect part, const QString& icon, const ColorValue& color) {
        easel.box(toQRectF(part), {radius, radius},
                  {.color = color, .icon = icon, .iconArea = whole});
    };
    const bool isSideways = bar.direction == Direction::Left || bar.direction == Direction::Right;
    const int empty = spread(bar.steps - frame.step, bar.steps,
                             (isSideways ? whole.width() : whole.height()) + 1);
    Rect filled = whole;
    if (bar.direction == Direction::Left || bar.direction == Direction::Up)
        (isSideways ? filled.left : filled.top) += empty;
    else
        (isSideways ? filled.right : filled.bottom) -= empty;
    paint(whole, bar.trackIcon, bar.track);
    paint(filled, bar.icon, bar.color);
}

} // namespace

void ProgressShape::describe(PropertyList& properties)
{
    static const Choices directions{{"left", Tr::tr("To the left")},
                                    {"right", Tr::tr("To the right")},
                                    {"up", Tr::tr("Upwards")},
                                    {"down", Tr::tr("Downwards")}};
    properties.area(area);
    range.describe(properties);
    properties.choice("direction", Tr::tr("Grows"), direction, directions);
    properties.color("color", Tr::tr("Colour"), color).when(icon.isEmpty());
    properties.color("track", Tr::tr("Track"), track).when(trackIcon.isEmpty());
    properties.reference("icon", Tr::tr("Image"), icon, Target::Icon);
    properties.reference("trackIcon", Tr::tr("Track image"), trackIcon, Target::Icon);
    properties.flag("smooth", Tr::tr("Round ends"), isSmooth);
    properties.integer("steps", Tr::tr("Steps"), steps, 4, 100).when(isBaked(*this)).rare();
}

void ProgressShape::lower(Lowering& lowering) const
{
    if (isBaked(*this))
        lowering.add(range.stepped(lowering, {area, std::bind_front(drawBar, *this)}, steps));
    else
        lowering.add(primitive::Bar{area, lowering.number(range.variable, range.value),
                                    range.minimum, range.maximum, direction, lowering.color(color),
                                    lowering.color(track)});
}

} // namespace t5
