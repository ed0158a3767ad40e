#include "engine/design/elements/switch_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {
namespace {

/// The track leaves room for the ring that shows the knob on it.
Artwork lookOf(const SwitchShape& shape, const Lowering& lowering, bool isOn, bool hasRing)
{
    const Rect whole = Rect::at({}, shape.area.size());
    const int side = std::min(whole.width(), whole.height());
    const auto inset = [&](int by) { return Rect{by, by, whole.right - by, whole.bottom - by}; };
    const int ring = (side + 8) / 16;
    const Rect inside = inset(2 * ring + 1);
    const int diameter = std::min(inside.width(), inside.height());
    // It slides along the longer side, to the right or up.
    const Point thumb{isOn ? inside.right + 1 - diameter : inside.left,
                      isOn ? inside.top : inside.bottom + 1 - diameter};

    Artwork look{whole.size(), {}};
    if (hasRing)
        look.boxes.push_back({whole, side, lowering.color(shape.thumb)});
    look.boxes.push_back({inset(ring), side, lowering.color(isOn ? shape.color : shape.track)});
    look.boxes.push_back(
        {Rect::at(thumb, {diameter, diameter}), side, lowering.color(shape.thumb)});
    return look;
}

} // namespace

void SwitchShape::describe(PropertyList& properties)
{
    properties.area(area);
    properties.binding(variable, Binding::Number);
    properties.flag("value", Tr::tr("On"), value).when(variable.isEmpty());
    properties.flag("readOnly", Tr::tr("Read only"), readOnly).when(!variable.isEmpty());
    properties.color("color", Tr::tr("Colour"), color);
    properties.color("track", Tr::tr("Track"), track);
    properties.color("thumb", Tr::tr("Thumb"), thumb);
}

void SwitchShape::lower(Lowering& lowering) const
{
    const bool isBound = std::holds_alternative<VariableName>(lowering.number(variable, {}));
    const bool isStop = isBound && !readOnly;
    const auto image = [&](bool isOn) {
        Pick<ImageSource> looks(BuiltIn::Knob, {lookOf(*this, lowering, isOn, false)});
        if (isStop)
            looks.options.emplace_back(lookOf(*this, lowering, isOn, true));
        return primitive::Image{area.topLeft(), looks, {Transparency::Filter::NearBlack}};
    };
    if (!isBound) {
        lowering.add(image(value));
        return;
    }
    Primitives parts{{image(false), {Condition{variable, Condition::Test::Equal, {}}}},
                     {image(true), {Condition{variable, Condition::Test::Unequal, {}}}}};
    if (isStop) {
        lowering.add(
            primitive::Stop{area, {{}, variable, Action::Effect::Toggle, {}}, std::move(parts)});
        return;
    }
    for (Primitive& part : parts)
        lowering.add(std::move(part));
}

} // namespace t5
