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
    primitive.repeats = m_repeats;
    primitives.push_back(std::move(primitive));
}

void Lowering::addNative(Shape shape)
{
    if (m_repeats || !hasRoomFor(1))
        return;
    if (!m_conditions.empty())
        report(codes::elementInvalid, Tr::tr("A panel's own control follows no condition, and is "
                                             "always there. Remove the condition."));
    natives.push_back({std::move(shape), m_element});
}

bool Lowering::isFor(PanelFamily family)
{
    if (m_scene.project().panel.family != family)
        report(
            codes::elementInvalid,
            Tr::tr("Only another family of panels has this. Remove it, or convert the project."));
    return m_scene.project().panel.family == family;
}

void Lowering::add(const Element& element)
{
    if (m_extent == Extent::Own || element.hidden ||
        (m_extent == Extent::Shown && !m_scene.shows(element)))
        return;
    const std::size_t outer = m_conditions.size();
    const qsizetype outerTexts = m_conditionTexts.size();
    if (m_extent != Extent::Shown) {
        m_title = element.displayName();
        if (const auto own = condition(element.visibleIf))
            m_conditions.emplace_back(*own);
    }
    if (!element.visibleIf.isEmpty())
        m_conditionTexts << element.visibleIf;
    if (!m_insidePart)
        m_element = element.id;
    // A group leaves no mark, so that its elements keep their looks when they join or leave it.
    const std::size_t outerKey = std::exchange(
        m_key, qHashMulti(0, m_insidePart ? m_key : 0, static_cast<quint64>(element.id)));
    if (element.colorRules.isEmpty() && m_grounds.empty())
        element.shape.lower(*this);
    else
        addInEachColor(element);
    m_key = outerKey;
    m_conditions.resize(outer);
    m_conditionTexts.resize(outerTexts);
}

void Lowering::addInEachColor(const Element& element)
{
    const QList<Split> own = splitsOf(element);
    const Rect area = element.shape.bounds(m_initial);
    QList<Split> all = own;
    for (const Ground& ground : m_grounds) {
        if (!ground.area.intersected(area).isEmpty() &&
            std::ranges::all_of(ground.conditions, [this](const QString& each) {
                return m_conditionTexts.contains(each);
            }))
            all << ground.splits;
    }
    // Art is baked once on each colour that it can lie on.
    if (all != own &&
        !forEachPrimitive(element.shape, m_scene.project(), [](const Primitive::Form&) {}))
        all = own;
    bool isWhole = true;
    const bool repeated = m_repeats;
    for (const ColorCase& each : casesOf(element, all, &isWhole)) {
        when(each.conditions, [&] { each.shape.lower(*this); });
        m_repeats = true;
    }
    m_repeats = repeated;
    if (!isWhole)
        report(codes::elementInvalid, fill(Tr::tr("Its colours and those below it change in more "
                                                  "than %1 ways. Use fewer or simpler conditions."),
                                           mostColorCases));
    // Looking through more for each element would be slow.
    constexpr std::size_t mostGrounds = 256;
    if (!own.isEmpty() && element.shape.isResizable() && m_grounds.size() < mostGrounds)
        m_grounds.push_back({area, m_conditionTexts, own});
}

void Lowering::when(const QStringList& conditions, const std::function<void()>& lower)
{
    const std::size_t outer = m_conditions.size();
    for (const QString& text : conditions) {
        if (const auto each = condition(text))
            m_conditions.emplace_back(*each);
    }
    const QStringList outerTexts = std::exchange(m_conditionTexts, m_conditionTexts + conditions);
    lower();
    m_conditions.resize(outer);
    m_conditionTexts = outerTexts;
}

void Lowering::addGround(const Page& page)
{
    const Popup& popup = page.popup;
    const int outer = 2 * popup.radius;
    const int inner = std::max(0, outer - 2);
    m_title = page.name;
    add(primitive::Box{popup.area, color(popup.border), RectangleMode::Fill, {outer, outer}});
    add(primitive::Box{
        popup.area.grownBy(-1), color(page.background), RectangleMode::Fill, {inner, inner}});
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

QString conditionForOption(const QString& variable, qsizetype index, qsizetype count)
{
    QStringList bounds;
    if (index > 0)
        bounds << fill("%1 >= %2.5", variable, index - 1);
    if (index < count - 1)
        bounds << fill("%1 < %2.5", variable, index);
    return bounds.join(" && ");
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
                for (const primitive::Stop& row : list->rows) {
                    visitAll(row.parts);
                    visit(primitive::Stop{row.area, row.action, {}});
                }
            }
            visit(each.form);
        }
    };
    visitAll(own.primitives);
    return own.hasArt;
}

} // namespace t5
