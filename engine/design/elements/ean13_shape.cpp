#include "engine/design/elements/ean13_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

Rect Ean13Shape::bounds(const Scene& /*scene*/) const
{
    // The panel takes even coordinates only.
    return Rect::at({at.x & ~1, at.y & ~1}, ean13Box);
}

void Ean13Shape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.text("digits", Tr::tr("Article number"), digits, TextRole::Ean13);
}

void Ean13Shape::lower(Lowering& lowering) const
{
    lowering.add(primitive::Figure{bounds(lowering.scene()), primitive::Figure::Ean13{digits}});
}

} // namespace t5
