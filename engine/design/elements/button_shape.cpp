#include "engine/design/elements/button_shape.h"

#include "engine/design/baking/easel.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

void ButtonShape::describe(PropertyList& properties)
{
    static const Choices sides{{"left", Tr::tr("Left of the text")},
                               {"top", Tr::tr("Above the text")}};
    properties.area(area);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    action.describe(properties);
    smooth.describe(properties);
    properties.font(font).when(!smooth.isSet());
    properties.integer("radius", Tr::tr("Radius"), radius, 0, 255);
    colors.describe(properties);
    properties.reference("icon", Tr::tr("Icon"), icon, Target::Icon);
    properties.reference("selectedIcon", Tr::tr("Selected icon"), selectedIcon, Target::Icon)
        .when(!icon.isEmpty());
    properties.choice("iconSide", Tr::tr("Icon place"), iconSide, sides).when(!icon.isEmpty());
    transparency.describe(properties);
    properties.text("selectedIf", Tr::tr("Selected if"), selectedIf, TextRole::Condition);
}

void ButtonShape::lower(Lowering& lowering) const
{
    using namespace primitive;
    constexpr int gap = 6;
    // Each takes flash, and the third is for adjusting.
    const int looks = action.effect == Action::Effect::Adjust ? 3 : 2;
    Source selected = BuiltIn::Knob;
    if (!selectedIf.isEmpty()) {
        const auto test = lowering.condition(selectedIf);
        selected = test ? Source(*test) : Decimal{0};
    }
    const Paint paper = lowering.paper(colors, selected);
    const auto drawFace = [paper, size = area.size(),
                           radii = QSizeF(radius, radius)](Easel& easel, ArtFrame frame) {
        easel.box(toQRectF(Rect::at({}, size)), radii, {{paper.options[frame.look]}});
    };
    Primitives parts =
        smooth.isSet()
            ? lowering.baked({area, drawFace, looks, selected})
            : Primitives{{Box{area, paper, RectangleMode::Fill, {2 * radius, 2 * radius}}}};
    Paint ink = lowering.ink(colors, selected);
    if (smooth.isSet())
        ink.options.resize(looks);
    Primitive caption{lowering.lettered(
        Text{area, Text::Words{text, text.contains("{}") ? action.variable : QString()}, font, ink,
             Text::Flow::Cut, Alignment::Centre},
        smooth, paper)};
    if (icon.isEmpty() && selectedIcon.isEmpty()) {
        parts.push_back(std::move(caption));
    } else {
        const Image image{{},
                          selectedIcon.isEmpty()
                              ? ImageSource(icon)
                              : Pick<ImageSource>(selected, {icon, selectedIcon}),
                          transparency};
        parts.push_back({Pair{{{image}, caption},
                              iconSide == IconSide::Left ? Axis::Horizontal : Axis::Vertical,
                              gap}});
    }
    if (selectedIf.isEmpty()) {
        lowering.add(Stop{area, action, std::move(parts)});
        return;
    }
    for (Primitive& part : parts)
        lowering.add(std::move(part));
}

} // namespace t5
