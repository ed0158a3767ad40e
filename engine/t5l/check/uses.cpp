#include "engine/t5l/check/uses.h"

#include "engine/values/overloaded.h"

namespace t5::t5l {
namespace {

using Form = VariableUse::Form;
using Use = std::optional<VariableUse>;

VariableUse numberAt(Vp vp, ValueType type = ValueType::Int16, int decimals = 0)
{
    return {{vp, wordsOf(type)}, Form::Number, type, decimals};
}

VariableUse textAt(Vp vp, std::size_t bytes, Encoding encoding = Encoding::Gbk)
{
    return {
        .range = {vp, static_cast<int>((bytes + 1) / 2)}, .form = Form::Text, .encoding = encoding};
}

template <class Control>
Use plainUseOf([[maybe_unused]] const Control& control)
{
    if constexpr (requires { control.valueType; })
        return numberAt(control.vp, control.valueType, control.decimals);
    else if constexpr (requires { control.vp; })
        return numberAt(control.vp);
    else
        return std::nullopt;
}

Rect around(Point centre, int radius)
{
    return Rect::between(centre, centre).grownBy(radius);
}

} // namespace

Use variableOf(const Display& display)
{
    // These three have no length of their own.
    constexpr std::size_t usualTextBytes = 64;
    constexpr int usualDrawingWords = 16;
    return std::visit(
        Overloaded{
            [](const TextDisplay& c) -> Use {
                return textAt(c.vp, c.mostBytes, c.lettering.encoding());
            },
            [](const ScrollingText& c) -> Use {
                return textAt(c.vp + ScrollingText::textOffset, usualTextBytes,
                              c.lettering.encoding());
            },
            [](const QrDisplay& c) -> Use {
                return textAt(c.vp, usualTextBytes, Encoding::EightBit);
            },
            [](const DrawingArea& c) -> Use {
                return VariableUse{{c.vp, usualDrawingWords}, Form::Words};
            },
            [](const HexDisplay& c) -> Use {
                return VariableUse{{c.vp, static_cast<int>((c.byteCount() + 1) / 2)}, Form::Words};
            },
            [](const BitIcons& c) -> Use { return numberAt(c.vp, ValueType::Uint16); },
            [](const auto& c) { return plainUseOf(c); }},
        display);
}

Use variableOf(const Touch& touch)
{
    return std::visit(
        []<class Control>(const Control& control) -> Use {
            if constexpr (std::is_base_of_v<TextInput, Control>)
                return textAt(control.vp, 2 * std::size_t{control.mostWords});
            else
                return plainUseOf(control);
        },
        touch);
}

std::vector<ImageUse> imagesOf(const Display& display, const Card& card)
{
    using Uses = std::vector<ImageUse>;
    return std::visit(
        Overloaded{
            [](const IconDisplay& c) {
                return Uses{{c.icl, c.first, c.minimum == c.maximum ? c.first : c.last}};
            },
            [](const AnimatedIcon& c) {
                return Uses{{c.icl, c.first, c.last}, {c.icl, c.stopIcon, c.stopIcon}};
            },
            [](const Slider& c) {
                return Uses{{c.icl, c.icon, c.icon}};
            },
            [](const Needle& c) {
                return Uses{{c.icl, c.icon, c.icon}};
            },
            [](const IconDigits& c) {
                return Uses{{c.icl, c.zero, c.zero + 9}};
            },
            [&](const PageAnimation& c) {
                return Uses{{c.icl != 0 ? c.icl : card.config.backgroundSlot(), c.first, c.last}};
            },
            [](const BitIcons& c) {
                Uses uses;
                if (c.look != 3 && c.look != 4)
                    uses.push_back({c.icl, c.firstOff, c.look >= 5 ? c.lastOff : c.firstOff});
                if (c.look != 1 && c.look != 6)
                    uses.push_back(
                        {c.icl, c.firstOn,
                         c.look == 2 || c.look == 4 || c.look == 7 ? c.lastOn : c.firstOn});
                return uses;
            },
            [](const DialClock& c) {
                Uses uses;
                for (const int icon : c.icons) {
                    if (icon != DialClock::noHand)
                        uses.push_back({c.icl, icon, icon});
                }
                return uses;
            },
            [](const auto&) { return Uses(); }},
        display);
}

std::vector<int> fontsOf(const Display& display)
{
    return std::visit(
        []([[maybe_unused]] const auto& control) -> std::vector<int> {
            if constexpr (requires { control.lettering; }) {
                const Lettering& letters = control.lettering;
                if (letters.encoding() == Encoding::EightBit ||
                    letters.encoding() == Encoding::Unicode)
                    return {letters.wideFont};
                return {letters.narrowFont, letters.wideFont};
            } else if constexpr (requires { control.font; }) {
                return {control.font & 0x7F};
            } else {
                return {};
            }
        },
        display);
}

Rect outlineOf(const Display& display, const Card& card)
{
    const std::vector<ImageUse> images = imagesOf(display, card);
    const PackedIcon* first =
        images.empty() ? nullptr : card.find(images.front().slot, images.front().first);
    const Size icon = first != nullptr ? first->size : Size{16, 16};
    const auto cells = [](const auto& c, std::size_t count) {
        return Rect::at(c.at, {static_cast<int>(count) * c.width, 2 * c.width});
    };
    return std::visit(
        Overloaded{
            [&](const Slider& c) {
                const auto at = [&](int along) {
                    return c.vertical != 0 ? Point{c.across, along - c.offset}
                                           : Point{along - c.offset, c.across};
                };
                return Rect::at(at(c.from), icon).united(Rect::at(at(c.to), icon));
            },
            [&](const IconDigits& c) {
                const int width = icon.width * (c.digits + c.decimals + (c.decimals > 0 ? 1 : 0));
                return Rect::at(c.at - Point{(c.flags & 3U) == 1 ? width : 0, 0},
                                {width, icon.height});
            },
            [&](const Needle& c) {
                return around(c.at, std::max({c.pivot.x, c.pivot.y, icon.width - c.pivot.x,
                                              icon.height - c.pivot.y}));
            },
            [&](const DialClock& c) { return around(c.at, std::max(icon.width, icon.height)); },
            [&](const NumberDisplay& c) {
                return cells(c, std::size_t{c.digits} + c.decimals + (c.decimals > 0 ? 1 : 0) +
                                    c.unitLength);
            },
            [&](const TextClock& c) {
                return cells(c, 2 * static_cast<std::size_t>(charsToString(c.format).size()));
            },
            [&](const HexDisplay& c) { return cells(c, 3 * c.byteCount()); },
            [](const QrDisplay& c) {
                return Rect::at(c.at, {46 * c.moduleSize, 46 * c.moduleSize});
            },
            [&](const PageAnimation&) { return Rect::at({}, card.screenSize()); },
            [](const OtherControl&) { return Rect(); },
            [&](const auto& c) {
                if constexpr (requires { c.box; })
                    return c.box.normalized();
                else
                    return Rect::at(c.at, icon);
            }},
        display);
}

std::vector<SetVariable> variablesOf(const Card& card)
{
    std::map<Vp, SetVariable> found;
    const auto add = [&found](const Use& use, int page, const std::function<QString()>& title) {
        if (!use)
            return;
        SetVariable& variable = found[use->range.start];
        // A number's display knows its decimals, and a needle does not.
        if (variable.pages.empty() ||
            (use->decimals > variable.use.decimals && variable.use.form == Form::Number))
            variable = {*use, variable.pages, title()};
        variable.pages.insert(page);
    };
    for (const auto& [page, records] : card.displays) {
        for (const DisplayRecord& record : records)
            add(variableOf(record.display()), page, [&] { return displayTitle(record.type()); });
    }
    for (const TouchControl& control : card.touches)
        add(variableOf(control.touch), control.page, [&] { return control.title(); });
    std::vector<SetVariable> variables;
    variables.reserve(found.size());
    for (auto& [vp, variable] : found)
        variables.push_back(std::move(variable));
    return variables;
}

} // namespace t5::t5l
