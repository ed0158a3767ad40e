#include "engine/project/shapes/ean13_shape.h"

#include "engine/emulator/ean13_symbol.h"
#include "engine/project/compile/draw_list.h"
#include "engine/project/model/property.h"

namespace t5 {

QString Ean13Shape::title()
{
    return Tr::tr("EAN-13 code");
}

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

void Ean13Shape::draw(DrawList& list) const
{
    const Rect area = bounds(list.scene());
    DrawEan13 command{area.topLeft(), {}};
    for (const QChar digit : digits.left(ean13DataDigits))
        command.digits.push_back(static_cast<std::uint8_t>(digit.digitValue()));
    if (supports(list.scene().project().panel.kernel, command)) {
        list.add(command, area);
        return;
    }
    for (const Command& part : ean13Parts(command.at, command.digits)) {
        if (const auto* bar = std::get_if<DrawRectangle>(&part))
            list.fill(bar->area, bar->color);
        else
            list.text(std::get<DrawText>(part));
    }
    list.report(
        codes::kernelFallback,
        Tr::tr(
            "The Ender kernel lacks the EAN-13 command, so this is sent as rectangles and text."));
}

} // namespace t5
