#include "engine/design/edit/icon_edits.h"
#include "engine/pixels/raster.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/page_planner.h"
#include "engine/t5l/formats/display_file.h"

// The controls that show a number, a text, a plot or an animation.

namespace t5::t5l {
namespace {

using Spot = Painter::Spot;

/// The side of a number that stays where it is.
Alignment anchorOf(const Leaf& leaf)
{
    const primitive::Text& text = *valueTextOf(leaf.form);
    const auto* number = std::get_if<primitive::Text::Number>(&text.content);
    const auto* pair = std::get_if<primitive::Pair>(&leaf.form);
    if (number != nullptr &&
        (number->padding == Padding::Spaces || number->format == NumberFormat::MinutesSeconds))
        return Alignment::End;
    if (pair != nullptr && std::holds_alternative<primitive::Image>(pair->both.front().form))
        return Alignment::Centre;
    return text.flow == primitive::Text::Flow::Free ? Alignment::Start : text.across;
}

/// 0 is left, 1 right and 2 the centre.
std::uint8_t codeOf(Alignment alignment)
{
    return alignment == Alignment::Start ? 0 : alignment == Alignment::End ? 1 : 2;
}

/// It must differ from the ink by more than the panel lets go.
Color keyColorFor(Color ink)
{
    return std::max({ink.red5(), ink.green6() / 2, ink.blue5()}) >= 14 ? black : white;
}

bool followsTooMuch(const primitive::Text* text, const Variable* shown, const Project& project)
{
    const auto* words =
        text != nullptr ? std::get_if<primitive::Text::Words>(&text->content) : nullptr;
    const Variable* named =
        words != nullptr ? findNamed(project.variables, words->variable) : nullptr;
    return named != nullptr && (named->type == Variable::Type::Series ||
                                (shown != nullptr && words->text.count("{}") > 1));
}

using Controls = std::vector<std::pair<Control, DisplayRecord>>;

/// Adds it, unless an equal one is there.
int placeAmong(Controls& controls, Control control)
{
    const DisplayRecord record = DisplayRecord::of(control.display);
    const auto same = std::ranges::find_if(controls, [&](const auto& each) {
        return each.second.bytes == record.bytes && each.first.strip == control.strip &&
               each.first.variant == control.variant;
    });
    const auto place = static_cast<int>(same - controls.begin());
    if (same == controls.end())
        controls.emplace_back(std::move(control), record);
    return place;
}

/// 1 in the cases that have chosen this control, and 0 in the others.
Selector whenChosen(int control, const Inputs& inputs, const std::vector<int>& chosen)
{
    Selector shown{inputs, {}};
    std::ranges::transform(chosen, std::back_inserter(shown.results),
                           [control](int each) { return each == control ? 1 : 0; });
    return shown;
}

} // namespace

void PagePlanner::addValues(std::size_t index)
{
    const Leaf& leaf = m_leaves[index].leaf;
    const Variable* variable = shownVariable(leaf.form, m_project);
    const primitive::Text* text = valueTextOf(leaf.form);
    if (followsTooMuch(text, variable, m_project))
        report(leaf.element, codes::familyLimit,
               Tr::tr("A text on a T5L follows one number or text, in one place. The rest stays as "
                      "it is at the start."));
    if (variable == nullptr && !std::holds_alternative<primitive::Figure>(leaf.form))
        return;

    Inputs inputs = inputsOf(leaf, m_project);
    if (const std::int64_t on = 2 * std::int64_t{leaf.stop.value_or(0)};
        leaf.stop && m_project.panel.hasKnob)
        inputs[{Input::Kind::Knob, leaf.screen}] = {on, on + 1, on + 2};
    Controls controls;
    std::vector<int> chosen;
    for (const Readings& readings :
         casesOf(caseCount(inputs) <= mostCases ? inputs : inputs = {}, m_project)) {
        Surface nowhere;
        const Scene scene(m_project, m_source.catalog, readings.state);
        Painter painter(scene, readings, m_source.pixels, nowhere, {});
        painter.paint(leaf);
        const auto isCovered = [&](const Placed& above) {
            return above.leaf.element != leaf.element &&
                   !above.box.intersected(painter.spot->area).isEmpty();
        };
        // The first leaf of a pop-up is its frame.
        const bool isUnderPopup =
            painter.spot && index < m_firstOwn && isCovered(m_leaves.at(m_firstOwn));
        if (const Placed& frame = m_leaves.at(m_firstOwn);
            isUnderPopup && frame.box.united(painter.spot->area) != frame.box)
            report(frame.leaf.element, codes::familyNote,
                   Tr::tr("A T5L draws values over all else, so those that the pop-up covers in "
                          "part are left out below it."));
        auto control =
            painter.spot && !isUnderPopup ? controlFor(leaf, *painter.spot, scene) : std::nullopt;
        chosen.push_back(-1);
        if (!control)
            continue;
        // A text's spot is all the room that it has, which says little.
        if ((text == nullptr || variable->isNumber()) && index >= m_firstOwn &&
            std::ranges::any_of(std::span(m_leaves).subspan(index + 1), isCovered))
            report(leaf.element, codes::familyLimit,
                   Tr::tr("A T5L draws a value over all else, so the layer above it does not cover "
                          "it. Move the two apart."));
        chosen.back() = placeAmong(controls, std::move(*control));
    }
    for (int number = 0; auto& [control, record] : controls) {
        Selector shown = whenChosen(number++, inputs, chosen);
        if (!shown.isConstant()) {
            warnOfHost(leaf.element, inputs);
            control.shownIf = std::move(shown);
        }
        m_plan.controls.push_back(std::move(control));
    }
}

std::optional<Control> PagePlanner::controlFor(const Leaf& leaf, const Spot& spot,
                                               const Scene& scene)
{
    if (const auto* figure = std::get_if<primitive::Figure>(&leaf.form))
        return animationFor(leaf, std::get<primitive::Figure::Animation>(figure->content),
                            spot.area.topLeft());
    const Variable& variable = *shownVariable(leaf.form, m_project);
    if (const auto* plot = std::get_if<primitive::Plot>(&leaf.form)) {
        PlottedValue value{indexOfName(m_project.variables, variable.name), *plot};
        value.plot.paint = spot.ink;
        return Control{.display = DrawingArea{{}, asRecorded(spot.area), 0},
                       .element = leaf.element,
                       .source = Rule(value),
                       .variant = ColorValue{spot.ink}.toString()};
    }
    if (!variable.isNumber())
        return textFor(leaf, spot, variable, scene);
    return spot.area.isEmpty() ? std::nullopt : std::optional(digitsFor(leaf, spot, variable));
}

Control PagePlanner::digitsFor(const Leaf& leaf, const Spot& spot, const Variable& variable)
{
    const primitive::Text& text = *valueTextOf(leaf.form);
    const primitive::Text::Number number = numberOf(text, variable);
    const bool isTime = number.format != NumberFormat::Plain;
    std::vector<Surface> images;
    // A time is a number with two decimals, whose point looks like a colon.
    for (const char character : std::string_view(isTime ? "01234567890:" : "0123456789-.")) {
        if (text.glyphs) {
            const auto& pieces = text.glyphs->at(spot.look).pieces;
            images.push_back(
                *m_source.pixels.find(pieces.value(QString(character), pieces.value("0"))));
            continue;
        }
        Surface& image = images.emplace_back(
            cellSize(text.font),
            text.opaque ? text.background.options.value(spot.look, text.background.options.back())
                        : keyColorFor(spot.ink));
        raster::stamp(image, image.bounds(),
                      m_scene.font().glyph(text.font, static_cast<std::uint8_t>(character)), 0,
                      spot.ink, {});
    }

    const Alignment anchor = anchorOf(leaf);
    const Input input{Input::Kind::Variable, indexOfName(m_project.variables, variable.name)};
    const bool isAsStored = number.isPlain() && number.decimals == variable.places();
    IconDigits digits{};
    digits.at = {spot.area.left + spot.area.width() * static_cast<int>(anchor) / 2, spot.area.top};
    digits.mode = text.glyphs || text.opaque ? 1 : 0;
    digits.digits = static_cast<std::uint8_t>(isTime ? 7 : number.digits);
    digits.decimals = static_cast<std::uint8_t>(isTime ? 2 : number.decimals);
    digits.valueType = isAsStored ? typeOf(variable) : ValueType::Int32;
    digits.flags = static_cast<std::uint8_t>(
        codeOf(anchor) | (!isTime && number.padding == Padding::Zeros ? 0x80 : 0));
    if (!isTime && number.digits == 0)
        report(leaf.element, codes::familyLimit,
               Tr::tr("A T5L always shows a digit before the point. Give it one."));
    Control control{digits, leaf.element, input, addStrip(images)};
    if (!isAsStored) {
        warnOfHost(leaf.element, {{input, {}}});
        control.source = Rule(ScaledValue{input.index, number});
    }
    return control;
}

Control PagePlanner::textFor(const Leaf& leaf, const Spot& spot, const Variable& variable,
                             const Scene& scene)
{
    using primitive::Text;
    const Text& text = *valueTextOf(leaf.form);
    const GlyphSet* glyphs =
        text.glyphs && !text.glyphs->isEmpty() ? &text.glyphs->at(spot.look) : nullptr;
    const int height = glyphs != nullptr ? glyphs->lineHeight : cellSize(text.font).height;
    const bool isFree = text.flow == Text::Flow::Free;
    Rect box =
        isFree ? Rect::between(spot.area.topLeft(), m_scene.screen().bottomRight()) : spot.area;
    if (text.flow == Text::Flow::Cut) {
        box.top += alignedOffset(text.down, height, box.height());
        box.bottom = box.top + height - 1;
    }
    TextDisplay display{};
    display.at = box.topLeft();
    display.color = spot.ink;
    display.box = asRecorded(box);
    display.mostBytes = static_cast<std::uint16_t>(2 * variable.words);
    display.lettering.flags = static_cast<std::uint8_t>(
        static_cast<int>(Encoding::Gbk) | (isFree ? 0 : codeOf(text.across) << 5) |
        (glyphs != nullptr || text.proportional ? 0x80 : 0));

    const Input input{Input::Kind::Variable, indexOfName(m_project.variables, variable.name)};
    const QString words = scene.text(std::get<Text::Words>(text.content).text);
    Control control{
        display, leaf.element, input, {}, glyphs != nullptr ? TextFace(glyphs->type) : text.font};
    if (words.contains("{}") && words != "{}") {
        warnOfHost(leaf.element, {{input, {}}});
        control.source =
            Rule(WordedValue{input.index, words.section("{}", 0, 0), words.section("{}", 1)});
        control.variant = words;
        std::get<TextDisplay>(control.display).mostBytes = 2 * textWords;
    }
    if (std::ranges::any_of(scene.text(std::get<Text::Words>(text.content).text, variable.name),
                            [](QChar c) { return c.unicode() > '~'; }))
        report(leaf.element, codes::missingGlyph,
               Tr::tr("On a T5L, a text with a text variable has only ASCII, and \"?\" is shown "
                      "for the rest. Use a choice of fixed texts."));
    if (glyphs != nullptr)
        report(leaf.element, codes::familyNote,
               Tr::tr("A T5L sets a text variable with letters that are not anti-aliased."));
    if (text.opaque || (text.flow == Text::Flow::Wrapped && text.down != Alignment::Start))
        report(leaf.element, codes::familyLimit,
               Tr::tr("A T5L sets a text variable from the top of its box, and without a "
                      "background. Put a rectangle below it."));
    return control;
}

std::optional<Control>
PagePlanner::animationFor(const Leaf& leaf, const primitive::Figure::Animation& animation, Point at)
{
    const auto first = slotOf(m_project, animation.firstIcon);
    const auto last = slotOf(m_project, animation.lastIcon);
    std::vector<Surface> images;
    for (auto slot = first;
         first && last && first->library == last->library && slot->number <= last->number;
         ++slot->number) {
        const IconAsset* icon = iconAt(m_project, *slot);
        if (const Pixels::Image pixels =
                icon != nullptr ? m_source.pixels.icons.value(icon->name) : nullptr)
            images.push_back(*pixels);
    }
    if (first && last && images.empty())
        report(leaf.element, codes::elementInvalid,
               Tr::tr("The last icon must come after the first, in the same library. Choose other "
                      "icons, or renumber them."));
    if (images.empty())
        return std::nullopt;
    constexpr std::chrono::milliseconds cycle(20);
    AnimatedIcon display{};

    display.at = at;
    display.stopValue = 1;
    display.last = static_cast<std::uint16_t>(images.size() - 1);
    display.mode = 1;
    display.cycles = static_cast<std::uint8_t>(
        std::clamp<std::int64_t>((animation.interval + cycle / 2) / cycle, 1, 255));
    return Control{display, leaf.element, {}, addStrip(images)};
}

} // namespace t5::t5l
