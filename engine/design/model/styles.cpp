#include "engine/design/model/styles.h"

#include "engine/design/model/property.h"

namespace t5 {

namespace {

void describeType(PropertyList& properties, SmoothType& type, bool needsFace)
{
    const bool isOwn = type.style.isEmpty();
    PropertyRow& face =
        properties.text("typeface", Tr::tr("Typeface"), type.typeface, TextRole::SmoothTypeface);
    face.when(isOwn).isInherited = !isOwn;
    face.kind.required = needsFace;
    properties.integer("size", Tr::tr("Size (px)"), type.size, 6, 200)
        .when(type.isSet() && isOwn)
        .rare()
        .isInherited = !isOwn;
}

} // namespace

void SmoothType::describe(PropertyList& properties)
{
    properties.reference("textStyle", Tr::tr("Text style"), style, Target::TextStyle);
    describeType(properties, *this, false);
}

void NamedTextStyle::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    describeType(properties, smooth, true);
}

PropertyRow& describeAlignment(PropertyList& properties, Alignment& across)
{
    static const Choices sideways{
        {"left", Tr::tr("Left")}, {"center", Tr::tr("Centre")}, {"right", Tr::tr("Right")}};
    return properties.choice("align", Tr::tr("Align"), across, sideways);
}

void TextStyle::describe(PropertyList& properties, bool hasBigDigits)
{
    smooth.describe(properties);
    properties.font(font, hasBigDigits).when(!smooth.isSet());
    properties.color("color", Tr::tr("Colour"), color);
    properties.flag("opaque", Tr::tr("Fill background"), opaque);
    properties.color("background", Tr::tr("Background"), background).when(opaque);
}

void Transparency::describe(PropertyList& properties)
{
    static const Choices filters{{"none", Tr::tr("Nothing")},
                                 {"black", Tr::tr("Pure black")},
                                 {"near-black", Tr::tr("Nearly black")}};
    properties.choice("filter", Tr::tr("See through"), filter, filters);
    properties.flag("restore", Tr::tr("Restore picture"), restore).when(filter != Filter::None);
}

void SelectionColors::describe(PropertyList& properties)
{
    properties.color("color", Tr::tr("Text colour"), text);
    properties.color("fill", Tr::tr("Fill"), fill);
    properties.color("selectedColor", Tr::tr("Selected text"), selectedText);
    properties.color("selectedFill", Tr::tr("Selected fill"), selectedFill);
}

} // namespace t5
