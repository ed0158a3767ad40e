#include "engine/design/elements/led_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void LedShape::describe(PropertyList& properties)
{
    properties.area(area);
    toggle.describe(properties, false);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("offColor", Tr::tr("Colour when off"), offColor);
}

void LedShape::lower(Lowering& lowering) const
{
    const auto draw = [shape = *this](Easel& easel, ArtFrame frame) {
        const int glow = std::min(shape.area.width(), shape.area.height()) / 4;
        const QRectF light = toQRectF(Rect::at({}, shape.area.size()).grownBy(-glow));
        if (frame.step == 1)
            easel.shadow(light, light.size(), glow, {.color = shape.color, .opacity = 55});
        easel.box(light, light.size(), {frame.step == 1 ? shape.color : shape.offColor});
    };
    toggle.lower(lowering, {area, draw});
}

} // namespace t5
