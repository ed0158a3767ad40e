#include "engine/project/shapes/text_shape.h"

#include "engine/emulator/text_layout.h"
#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"
#include "engine/project/shapes/text_block.h"

namespace t5 {

QString TextShape::title()
{
    return Tr::tr("Text");
}

Rect TextShape::bounds(const Scene& scene) const
{
    const Size cell = cellSize(style.font);
    // An empty text keeps one cell, so that it can be picked.
    Size size{cell.width, 0};
    for (const Bytes& line : panelLines(scene.text(text, variable), scene, nullptr)) {
        const int width = proportional ? textSize(scene.font(), style.font, true, line).width
                                       : lineWidth(line, style.font);
        size = {std::max(size.width, width), size.height + cell.height};
    }
    return Rect::at(at, size);
}

void TextShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.binding(variable, Binding::AnyValue);
    style.describe(properties);
    properties.flag("proportional", Tr::tr("Proportional"), proportional);
}

void TextShape::draw(DrawList& list) const
{
    const Scene& scene = list.scene();
    Point start = at;
    for (Bytes& line : panelLines(scene.text(text, variable), scene, &list)) {
        list.text({proportional, style.opaque, style.font, scene.color(style.color),
                   scene.color(style.background), start, std::move(line)});
        start.y += cellSize(style.font).height;
    }
}

} // namespace t5
