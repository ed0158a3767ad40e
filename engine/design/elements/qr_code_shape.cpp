#include "engine/design/elements/qr_code_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

/// The panel's own spare row and column count towards the quiet zone.
int modulesAcross(int quietZone)
{
    return qrBoxModules + std::max(0, 2 * quietZone - 1);
}

} // namespace

Rect QrCodeShape::bounds(const Scene& /*scene*/) const
{
    const int side = modulesAcross(quietZone) * moduleSize;
    return Rect::at(at, {side, side});
}

void QrCodeShape::resize(Rect bounds)
{
    const int modules = modulesAcross(quietZone);
    const int side = modules * moduleSize;
    // The side that was dragged decides, and the edges that were not stay where they are.
    const int wanted = std::abs(bounds.width() - side) > std::abs(bounds.height() - side)
                           ? bounds.width()
                           : bounds.height();
    moduleSize = std::clamp((wanted + modules / 2) / modules, 1, maxBlockSize);
    const int growth = modules * moduleSize - side;
    at = {bounds.left == at.x ? at.x : std::max(0, at.x - growth),
          bounds.top == at.y ? at.y : std::max(0, at.y - growth)};
}

void QrCodeShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.text("content", Tr::tr("Content"), content, TextRole::QrCode);
    properties.integer("moduleSize", Tr::tr("Module size"), moduleSize, 1, maxBlockSize);
    properties.integer("quietZone", Tr::tr("Quiet zone"), quietZone, 0, 8);
}

void QrCodeShape::lower(Lowering& lowering) const
{
    if (quietZone > 0)
        lowering.add(primitive::Box{bounds(lowering.scene()), white});
    const Point origin = at + Point{quietZone * moduleSize, quietZone * moduleSize};
    lowering.add(
        primitive::Figure{Rect::at(origin, {qrBoxModules * moduleSize, qrBoxModules * moduleSize}),
                          primitive::Figure::QrCode{content, moduleSize}});
}

} // namespace t5
