#include "engine/design/model/theme.h"

#include "engine/design/model/property.h"

namespace t5 {

void PrinterTheme::describe(PropertyList& properties)
{
    static const Choices shapes{{"rounded", Tr::tr("Rounded")},
                                {"square", Tr::tr("Square")},
                                {"outlined", Tr::tr("Outlined")},
                                {"leaf", Tr::tr("Leaf")}};
    const bool isOn = !firmware.isEmpty();
    const auto color = [&](std::string_view key, const QString& label, ColorValue& value) {
        properties.color(key, label, value).when(isOn).kind.required = true;
    };
    properties.text("firmware", Tr::tr("Firmware"), firmware, TextRole::Plain);
    properties.flag("recolor", Tr::tr("Recolour images"), recolors).when(isOn);
    color("tile", Tr::tr("Tile"), tile);
    color("selectedTile", Tr::tr("Selected tile"), selectedTile);
    color("accent", Tr::tr("Accent"), accent);
    color("text", Tr::tr("Text colour"), text);
    properties.choice("shape", Tr::tr("Tile shape"), shape, shapes).when(isOn);
    properties.text("typeface", Tr::tr("Typeface"), typeface, TextRole::SmoothTypeface)
        .when(isOn)
        .kind.required = true;
    properties.field("captions", Tr::tr("Captions"), captions, {PropertyKind::Type::Texts});
    properties.text("dacaiFont", {}, dacaiFont, TextRole::TypefaceFile);
    properties.text("dacaiSettings", {}, dacaiSettings, TextRole::Plain);
}

} // namespace t5
