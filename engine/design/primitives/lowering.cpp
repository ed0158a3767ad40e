#include "engine/design/primitives/lowering.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/overloaded.h"

namespace t5 {
namespace {

/// Some 150 MB, and twice the commands that a screen may take.
constexpr std::size_t maxPrimitives = 500'000;

const ScreenState& initialState()
{
    static const ScreenState state;
    return state;
}

} // namespace

Lowering::Lowering(const Scene& scene, Extent extent)
    : m_scene(scene), m_initial(scene.project(), scene.catalog(), initialState()), m_extent(extent)
{
}

Paint Lowering::ink(const SelectionColors& colors, const Source& by) const
{
    return {by, {color(colors.text), color(colors.selectedText), color(colors.selectedFill)}};
}

Paint Lowering::paper(const SelectionColors& colors, const Source& by) const
{
    return {by, {color(colors.fill), color(colors.selectedFill), color(colors.selectedText)}};
}

primitive::Text Lowering::freeText(Point at, primitive::Text::Content content,
                                   const TextStyle& style) const
{
    return {.area = Rect::at(at, {}),
            .content = std::move(content),
            .font = style.font,
            .ink = color(style.color),
            .flow = primitive::Text::Flow::Free,
            .background = color(style.background),
            .opaque = style.opaque};
}

const Variable* Lowering::variable(const QString& name) const
{
    return name.isEmpty() ? nullptr : findNamed(m_scene.project().variables, name);
}

Value Lowering::number(const QString& name, Decimal otherwise) const
{
    const Variable* found = variable(name);
    return found != nullptr && found->isNumber() ? Value(VariableName{name}) : otherwise;
}

std::variant<Series, VariableName> Lowering::series(const QString& name,
                                                    const QString& otherwise) const
{
    if (const Variable* found = variable(name);
        found != nullptr && found->type == Variable::Type::Series)
        return VariableName{name};
    return parseSeries(otherwise).value_or(Series());
}

std::optional<Condition> Lowering::condition(const QString& text) const
{
    const auto parsed = Condition::parse(text);
    const auto isKnown = [this](const Comparison& term) {
        return variable(term.variable) != nullptr;
    };
    return parsed && std::ranges::all_of(parsed->terms, isKnown) ? parsed : std::nullopt;
}

void Lowering::add(Primitive primitive)
{
    if (!hasRoomFor(1))
        return;
    if (m_extent == Extent::Baking && primitive.shownIf.empty())
        layers.push_back({primitive.form, {}, m_element, m_conditionTexts});
    primitive.shownIf.insert(primitive.shownIf.begin(), m_conditions.begin(), m_conditions.end());
    primitive.element = m_element;
    primitive.title = m_title;
    primitives.push_back(std::move(primitive));
}

void Lowering::add(const Element& element)
{
    if (m_extent == Extent::Own || element.hidden ||
        (m_extent == Extent::Shown && !m_scene.shows(element)))
        return;
    const std::size_t outer = m_conditions.size();
    if (m_extent != Extent::Shown) {
        m_title = element.displayName();
        if (const auto own = condition(element.visibleIf)) {
            m_conditions.emplace_back(*own);
            m_conditionTexts << element.visibleIf;
        }
    }
    if (!m_insidePart)
        m_element = element.id;
    // A group leaves no mark, so that its elements keep their looks when they join or leave it.
    const std::size_t outerKey = std::exchange(
        m_key, qHashMulti(0, m_insidePart ? m_key : 0, static_cast<quint64>(element.id)));
    element.shape.lower(*this);
    m_key = outerKey;
    m_conditions.resize(outer);
    m_conditionTexts.resize(static_cast<qsizetype>(outer));
}

void Lowering::add(const ElementList& elements)
{
    for (const Element& element : elements)
        add(element);
}

void Lowering::addAsPart(const ElementList& elements)
{
    const bool wasInside = std::exchange(m_insidePart, true);
    add(elements);
    m_insidePart = wasInside;
}

void Lowering::report(DiagnosticCode code, const QString& message)
{
    problems.push_back({m_element, code, message});
}

bool Lowering::hasRoomFor(std::size_t count)
{
    const bool hadRoom = m_count <= maxPrimitives;
    m_count += count;
    if (hadRoom && m_count > maxPrimitives)
        report(codes::limitExceeded,
               fill(Tr::tr("With this, the screen has more than the limit of %1 parts, and the "
                           "rest is not drawn. Remove some, or split it."),
                    maxPrimitives));
    return m_count <= maxPrimitives;
}

bool forEachPrimitive(const Shape& shape, const Project& project,
                      const std::function<void(const Primitive::Form&)>& visit)
{
    static const AssetCatalog noImages;
    const Scene scene(project, noImages, initialState());
    Lowering own(scene, Lowering::Extent::Own);
    shape.lower(own);
    const std::function<void(const Primitives&)> visitAll = [&](const Primitives& all) {
        for (const Primitive& each : all) {
            if (const auto* pair = std::get_if<primitive::Pair>(&each.form)) {
                visitAll(pair->both);
            } else if (const auto* stop = std::get_if<primitive::Stop>(&each.form)) {
                visitAll(stop->parts);
            } else if (const auto* list = std::get_if<primitive::List>(&each.form)) {
                for (const primitive::Stop& row : list->rows)
                    visitAll({{row}});
            }
            visit(each.form);
        }
    };
    visitAll(own.primitives);
    return own.hasArt;
}

} // namespace t5
