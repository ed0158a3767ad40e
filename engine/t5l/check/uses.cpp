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

/// Several controls keep the words after their VP for themselves.
template <class Control>
std::vector<VpRange> wordsAtEachVp(const Control& control, int words)
{
    std::vector<VpRange> used;
    Control::fields(control, [&]<class Value>(std::size_t /*at*/, const char* /*label*/,
                                              [[maybe_unused]] const Value& value,
                                              Meaning /*meaning*/ = {}) {
        if constexpr (std::is_same_v<Value, Vp>)
            used.push_back({value, std::max(words, 4)});
    });
    return used;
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
            [](const GreyText& c) -> Use { return textAt(c.vp, c.mostBytes, Encoding::Unicode); },
            [](const GtfText& c) -> Use { return textAt(c.vp, usualTextBytes, Encoding::Unicode); },
            [](const RamJpeg& c) -> Use {
                return VariableUse{{c.vp, 2}, Form::Words};
            },
            [](const BatchIcons& c) -> Use {
                return VariableUse{{c.vp, 2}, Form::Words};
            },
            [](const DataTransfer& c) -> Use {
                return VariableUse{{c.vp, 1}, Form::Words};
            },
            [](const TextTable& c) -> Use {
                return VariableUse{{c.vp, std::max(1, c.columns * c.rows * c.cellWords)},
                                   Form::Words};
            },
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

std::vector<ImageUse> imagesOf(const Display& display, int backgroundSlot)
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
                return Uses{{c.icl != 0 ? c.icl : backgroundSlot, c.first, c.last}};
            },
            [](const PanningIcon& c) {
                return Uses{{c.icl, c.icon, c.icon}};
            },
            [](const BatchIcons& c) {
                return c.isFromIcon != 0 ? Uses{{c.icl, c.icon, c.icon}} : Uses();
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
            } else if constexpr (requires { control.narrowFont; }) {
                return {control.narrowFont, control.wideFont};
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
    return outlineOf(display, [&](int slot, int id) {
        return card.find(slot, id) != nullptr ? card.find(slot, id)->size : Size();
    });
}

Rect outlineOf(const Display& display, const std::function<Size(int slot, int id)>& sizeOfIcon)
{
    const std::vector<ImageUse> images = imagesOf(display, 0);
    const Size first =
        images.empty() ? Size() : sizeOfIcon(images.front().slot, images.front().first);
    const Size icon = first.isEmpty() ? Size{16, 16} : first;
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
                return Rect::at(c.at - Point{(c.flags & 3U) == 1   ? width
                                             : (c.flags & 3U) == 2 ? width / 2
                                                                   : 0,
                                             0},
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
            [](const RamJpeg& c) {
                return Rect::at(c.at, {c.width, c.height});
            },
            [](const Video& c) {
                return Rect::at(c.at, {c.width, c.height});
            },
            [](const Roller& c) { return around(c.at, std::max(24, c.pitch * (c.form & 0x0F))); },
            [](const ValueWheel& c) {
                const Size size{(c.digits + c.decimals + 1) * c.chosenWidth,
                                c.rows / 2 * 2 * c.height + c.chosenHeight};
                return Rect::at(c.at - Point{size.width / 2, size.height / 2}, size);
            },
            [&]([[maybe_unused]] const auto& c) {
                if constexpr (requires { c.box; })
                    return c.box.normalized();
                else if constexpr (requires { c.at; })
                    return Rect::at(c.at, icon);
                else
                    return Rect();
            }},
        display);
}

std::vector<VpRange> wordsUsedBy(const DisplayRecord& record)
{
    // These have lists of any length.
    static const QMap<int, int> lengths{{DrawingArea::type, 0x400}, {RamJpeg::type, 0x4000},
                                        {BatchIcons::type, 0x400},  {ScrollingText::type, 0x100},
                                        {QrDisplay::type, 0x104},   {GtfText::type, 0x80},
                                        {DataTransfer::type, 11}};
    const Display display = record.display();
    std::vector<VpRange> used = std::visit(
        [&](const auto& control) { return wordsAtEachVp(control, lengths.value(record.type())); },
        display);
    if (const auto use = variableOf(display))
        used.push_back(use->range);
    if (const auto pointer = record.pointer())
        used.push_back(*pointer);
    return used;
}

std::vector<VpRange> wordsUsedBy(const TouchControl& control)
{
    const int length = std::holds_alternative<CopyOnPress>(control.touch) ? 0x80 : 0;
    std::vector<VpRange> used =
        std::visit([&](const auto& touch) { return wordsAtEachVp(touch, length); }, control.touch);
    // A text's length can go in front of it, and its end mark after it.
    if (const auto use = variableOf(control.touch); use && use->form == Form::Text)
        used.push_back({use->range.start + -1, use->range.words + 2});
    return used;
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
