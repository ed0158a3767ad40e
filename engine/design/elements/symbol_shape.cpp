#include "engine/design/elements/symbol_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void SymbolShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.text("symbol", Tr::tr("Symbol"), symbol, TextRole::Symbol).kind.required = true;
    properties.color("color", Tr::tr("Colour"), color);
}

void SymbolShape::lower(Lowering& lowering) const
{
    const auto draw = [shape = *this](Easel& easel, ArtFrame /*frame*/) {
        const Size size = shape.area.size();
        const SmoothType type{SmoothFace::symbols, std::min({size.width, size.height, 480})};
        const SmoothFace::Ref face = SmoothFace::bundled(type.typeface);
        const char32_t character = face->namedCharacters().value(shape.symbol);
        easel.piece(Rect::at({0, (size.height - face->lineHeight(type.size)) / 2}, size),
                    QString::fromUcs4(&character, 1), type, shape.color);
    };
    if (!symbol.isEmpty())
        lowering.add(Art{area, draw});
}

} // namespace t5
