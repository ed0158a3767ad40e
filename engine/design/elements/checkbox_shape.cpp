#include "engine/design/elements/checkbox_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void CheckboxShape::describe(PropertyList& properties)
{
    properties.area(area);
    toggle.describe(properties);
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("border", Tr::tr("Border"), border);
    properties.color("mark", Tr::tr("Mark"), mark);
}

void CheckboxShape::lower(Lowering& lowering) const
{
    const auto draw = [shape = *this](Easel& easel, ArtFrame frame) {
        const Rect whole = Rect::at({}, shape.area.size());
        const int line = (std::min(whole.width(), whole.height()) + 10) / 16;
        const QRectF box = toQRectF(whole.grownBy(-2 * line));
        const QSizeF radii = QSizeF(line, line) * 2.5;
        const auto at = [&](double x, double y) {
            return box.topLeft() + QPointF(x * box.width(), y * box.height());
        };
        if (frame.look == 1)
            easel.box(toQRectF(whole), radii + QSizeF(line, line) * 2, {shape.mark}, line);
        easel.box(box, radii, {frame.step == 1 ? shape.color : shape.border},
                  frame.step == 1 ? 0 : line);
        if (frame.step == 1)
            easel.line({at(0.25, 0.52), at(0.43, 0.7), at(0.76, 0.32)}, 1.3 * line, shape.mark);
    };
    toggle.lower(lowering, {area, draw});
}

} // namespace t5
