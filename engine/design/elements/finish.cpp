#include "engine/design/elements/finish.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"

namespace t5 {

void Finish::describe(PropertyList& properties)
{
    static const Choices gradients{
        {"none", Tr::tr("None")}, {"down", Tr::tr("Downwards")}, {"right", Tr::tr("To the right")}};
    properties.flag("smooth", Tr::tr("Smooth edges"), isSmooth);
    properties.choice("gradient", Tr::tr("Gradient"), gradient, gradients).rare();
    properties.color("endColor", Tr::tr("End colour"), endColor)
        .when(gradient != Gradient::None)
        .rare();
    properties.integer("shadow", Tr::tr("Shadow"), shadow, 0, 32, Tr::tr("None")).rare();
    properties.integer("opacity", Tr::tr("Opacity (%)"), opacity, 1, 100).rare();
}

void Finish::lower(Lowering& lowering, const primitive::Box& box) const
{
    if (!isSmooth && gradient == Gradient::None && shadow == 0 && opacity == 100) {
        lowering.add(box);
        return;
    }
    // The light comes from above.
    const int drop = shadow / 3;
    const auto draw = [finish = *this, box, drop](Easel& easel, ArtFrame /*frame*/) {
        const QRectF area =
            toQRectF(Rect::at({finish.shadow, finish.shadow - drop}, box.area.size()));
        const QSizeF radii = QSizeF(box.corner.width, box.corner.height) / 2;
        easel.shadow(area.translated(0, drop), radii, finish.shadow,
                     {.color = {black}, .opacity = finish.opacity * 2 / 5});
        easel.box(
            area, radii,
            {{box.paint.options.front()},
             finish.gradient == Gradient::None ? std::nullopt : std::optional(finish.endColor),
             finish.gradient == Gradient::Down ? Axis::Vertical : Axis::Horizontal,
             finish.opacity},
            box.thickness);
    };
    lowering.add(Art{box.area.grownBy(shadow).translated({0, drop}), draw});
}

} // namespace t5
