#include "engine/design/elements/switch_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void SwitchShape::describe(PropertyList& properties)
{
    properties.area(area);
    toggle.describe(properties);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("track", Tr::tr("Track"), track);
    properties.color("thumb", Tr::tr("Thumb"), thumb);
}

void SwitchShape::lower(Lowering& lowering) const
{
    const auto draw = [shape = *this](Easel& easel, ArtFrame frame) {
        const Rect whole = Rect::at({}, shape.area.size());
        const int ring = (std::min(whole.width(), whole.height()) + 12) / 20;
        const QRectF inside = toQRectF(whole.grownBy(-3 * ring));
        const double diameter = std::min(inside.width(), inside.height());
        // It slides along the longer side, to the right or up.
        const QPointF corner = frame.step == 1 ? inside.topRight() - QPointF(diameter, 0)
                                               : inside.bottomLeft() - QPointF(0, diameter);
        if (frame.look == 1)
            easel.pill(toQRectF(whole), {shape.thumb});
        easel.pill(toQRectF(whole.grownBy(-ring)), {frame.step == 1 ? shape.color : shape.track});
        easel.pill({corner, QSizeF(diameter, diameter)}, {shape.thumb});
    };
    toggle.lower(lowering, {area, draw});
}

} // namespace t5
