#include "engine/t5l/compile/leaves.h"

#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"

namespace t5::t5l {
namespace {

class Flattener {
public:
    Flattener(Leaves& leaves, qsizetype screen, int part)
        : m_leaves(leaves), m_screen(screen), m_part(part)
    {
    }

    void add(const Primitive& each)
    {
        if (const auto* stop = std::get_if<primitive::Stop>(&each.form))
            addStops(each, std::span(stop, 1), 0, 1, 0);
        else if (const auto* list = std::get_if<primitive::List>(&each.form))
            addList(each, *list);
        else
            m_leaves.all.push_back({each.form, each.shownIf, each.element, {}, m_screen});
    }

private:
    void addList(const Primitive& owner, const primitive::List& list)
    {
        m_leaves.all.push_back({primitive::Box{list.area, list.background},
                                owner.shownIf,
                                owner.element,
                                {},
                                m_screen});
        const auto count = static_cast<int>(list.rows.size());
        const int shown = std::min(count, list.window().height() / list.rowHeight);
        const bool isLong = shown > 0 && shown < count;
        if (isLong && m_leaves.longList.isEmpty()) {
            m_longList = owner.element;
            m_leaves.longList = list.area;
            m_leaves.parts = (count + shown - 1) / shown;
            m_leaves.problems.push_back({owner.element, codes::familyNote,
                                         fill(Tr::tr("On a T5L it shows %1 rows at a time, and a "
                                                     "swipe to the side turns to the next."),
                                              shown)});
        }
        const bool turns = isLong && m_longList == owner.element && m_leaves.longList == list.area;
        if (isLong && !turns)
            m_leaves.problems.push_back(
                {owner.element, codes::familyLimit,
                 Tr::tr("A T5L turns only one list on a screen, so the rows past this one's end "
                        "cannot be reached. Make it higher, or give it a screen of its own.")});
        addStops(owner, list.rows, turns ? std::min(m_part * shown, count - shown) : 0, shown,
                 list.rowHeight);
        for (int row = 0; turns && row < count; ++row)
            m_leaves.stops.at(m_firstStop + static_cast<std::size_t>(row)).part = row / shown;
    }

    void addStops(const Primitive& owner, std::span<const primitive::Stop> stops, int first,
                  int shown, int rowHeight)
    {
        if (!owner.repeats || m_firstStop + stops.size() > m_leaves.stops.size())
            m_firstStop = m_leaves.stops.size();
        for (int row = 0; const primitive::Stop& stop : stops) {
            const std::size_t number = m_firstStop + static_cast<std::size_t>(row);
            const Point offset{0, (row - first) * rowHeight};
            const bool isInSight = row >= first && row < first + shown;
            ++row;
            if (number == m_leaves.stops.size())
                m_leaves.stops.push_back({isInSight ? stop.area.translated(offset) : Rect(),
                                          stop.action,
                                          stop.track,
                                          {},
                                          owner.element,
                                          stop.title.value_or(owner.title)});
            m_leaves.stops[number].shownIf.push_back(owner.shownIf);
            for (const Primitive& part :
                 isInSight ? std::span(stop.parts) : std::span<const Primitive>()) {
                Leaf& leaf =
                    m_leaves.all.emplace_back(Leaf{part.form, owner.shownIf, owner.element, offset,
                                                   m_screen, static_cast<int>(number)});
                leaf.shownIf.insert(leaf.shownIf.end(), part.shownIf.begin(), part.shownIf.end());
            }
        }
    }

    Leaves& m_leaves;
    qsizetype m_screen;
    int m_part;
    ElementId m_longList{};
    /// Of the last stops that were no repeats.
    std::size_t m_firstStop = 0;
};

} // namespace

Leaves Leaves::of(const Page& page, qsizetype screen, int part, const Scene& scene,
                  Lowering::Extent extent)
{
    Lowering lowering(scene, extent);
    if (page.popup.isOn)
        lowering.addGround(page);
    else
        lowering.add(primitive::Box{scene.screen(), scene.color(page.background)});
    lowering.add(page.elements);
    Leaves leaves;
    leaves.problems = std::move(lowering.problems);
    leaves.natives = std::move(lowering.natives);
    Flattener flattener(leaves, screen, part);
    for (const Primitive& each : lowering.primitives)
        flattener.add(each);
    return leaves;
}

const primitive::Text* valueTextOf(const Primitive::Form& form)
{
    const auto* pair = std::get_if<primitive::Pair>(&form);
    return std::get_if<primitive::Text>(pair != nullptr ? &pair->both.back().form : &form);
}

const Variable* shownVariable(const Primitive::Form& form, const Project& project)
{
    const auto named = [&](const auto& either) {
        const auto* name = std::get_if<VariableName>(&either);
        return name != nullptr ? findNamed(project.variables, name->name) : nullptr;
    };
    if (const auto* plot = std::get_if<primitive::Plot>(&form))
        return named(plot->values);
    const primitive::Text* text = valueTextOf(form);
    if (text == nullptr)
        return nullptr;
    if (const auto* number = std::get_if<primitive::Text::Number>(&text->content))
        return named(number->value);
    const Variable* variable =
        findNamed(project.variables, std::get<primitive::Text::Words>(text->content).variable);
    return variable != nullptr && variable->type != Variable::Type::Boolean &&
                   variable->type != Variable::Type::Series
               ? variable
               : nullptr;
}

primitive::Text::Number numberOf(const primitive::Text& text, const Variable& variable)
{
    if (const auto* number = std::get_if<primitive::Text::Number>(&text.content))
        return *number;
    return {VariableName{variable.name},
            std::max(1, (isWord(variable) ? 5 : 10) - variable.places()), variable.places()};
}

} // namespace t5::t5l
