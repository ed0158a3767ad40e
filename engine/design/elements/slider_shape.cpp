#include "engine/design/elements/slider_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void SliderShape::describe(PropertyList& properties)
{
    properties.area(area);
    range.describe(properties);
    properties.flag("readOnly", Tr::tr("Read only"), readOnly).when(!range.variable.isEmpty());
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("track", Tr::tr("Track"), track);
    properties.color("thumb", Tr::tr("Thumb"), thumb);
}

void SliderShape::lower(Lowering& lowering) const
{
    // It divides the width of a tile, so all tiles along the way have the same few images.
    constexpr int pitch = 4;
    const int side = std::min(area.width(), area.height());
    const int travel = std::max(area.width(), area.height()) - side;
    const int lastStep = std::clamp((travel + pitch - 1) / pitch, 1, 200);
    const auto draw = [=, shape = *this](Easel& easel, ArtFrame frame) {
        const bool isUpright = shape.area.height() > shape.area.width();
        const double middle = side / 2.0;
        const auto part = [&](int from, int to, double radius) {
            return QRectF(isUpright ? QPointF(middle, middle + travel - to)
                                    : QPointF(middle + from, middle),
                          isUpright ? QSizeF(0, to - from) : QSizeF(to - from, 0))
                .adjusted(-radius, -radius, radius, radius);
        };
        const int at = std::min(travel, frame.step * pitch);
        const int half = (side + 4) / 8;
        easel.pill(part(0, travel, half), {shape.track});
        easel.pill(part(0, at, half), {shape.color});
        if (frame.look > 0)
            easel.pill(part(at, at, middle), {frame.look == 1 ? shape.color : shape.thumb});
        easel.pill(part(at, at, middle - half), {frame.look == 2 ? shape.color : shape.thumb});
    };
    Art art = range.stepped(lowering, {area, draw}, lastStep);
    if (readOnly || art.starts.empty()) {
        lowering.add(art);
        return;
    }
    art.looks = 3;
    art.lookBy = BuiltIn::Knob;
    using Track = primitive::Stop::Track;
    const int half = side / 2;
    const Track way =
        area.height() > area.width()
            ? Track{{area.left, area.top + half, area.right, area.top + half + travel},
                    Axis::Vertical,
                    range.maximum,
                    range.minimum}
            : Track{{area.left + half, area.top, area.left + half + travel, area.bottom},
                    Axis::Horizontal,
                    range.minimum,
                    range.maximum};
    lowering.add(primitive::Stop{
        area, {{}, range.variable, Action::Effect::Adjust, {}}, lowering.baked(art), {}, way});
}

} // namespace t5
