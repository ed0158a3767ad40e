#pragma once

#include "engine/design/primitives/art.h"
#include "engine/design/primitives/color_cases.h"
#include "engine/design/primitives/scene.h"
#include "engine/diagnostics/codes.h"

namespace t5 {

struct ElementProblem {
    ElementId element{};
    DiagnosticCode code;
    QString message;

    bool operator==(const ElementProblem&) const = default;
};

/// An element that is one of a panel's own controls. Its family takes it as it is.
struct NativeElement {
    Shape shape;
    ElementId element{};
};

/// What elements lower themselves into.
class Lowering {
public:
    enum class Extent : std::uint8_t {
        /// The elements that show in the scene's state.
        Shown,
        /// All that can show, with their conditions and titles.
        EveryState,
        /// The same, and `layers` is filled.
        Baking,
        /// Not those in groups and components.
        Own
    };

    Lowering(const Scene& scene, Extent extent);

    /// It has no values, since primitives hold for all of them.
    [[nodiscard]] const Scene& scene() const { return m_initial; }
    [[nodiscard]] Color color(const ColorValue& value) const { return m_initial.color(value); }
    /// By `BuiltIn::Knob`, or by a source that is 1 for selected. While the knob adjusts a value,
    /// the selected colours change places.
    [[nodiscard]] Paint ink(const SelectionColors& colors, const Source& by) const;
    [[nodiscard]] Paint paper(const SelectionColors& colors, const Source& by) const;
    [[nodiscard]] primitive::Text freeText(Point at, primitive::Text::Content content,
                                           const TextStyle& style) const;
    /// Null if there is none.
    [[nodiscard]] const Variable* variable(const QString& name) const;
    /// `otherwise`, unless the variable exists and is a number.
    [[nodiscard]] Value number(const QString& name, Decimal otherwise) const;
    /// The same for a series.
    [[nodiscard]] std::variant<Series, VariableName> series(const QString& name,
                                                            const QString& otherwise) const;
    /// Nothing for one that is empty, or names an unknown variable.
    [[nodiscard]] std::optional<Condition> condition(const QString& text) const;

    void add(Primitive primitive);
    void add(Primitive::Form form) { add(Primitive{std::move(form)}); }
    void add(const Art& art);
    void addNative(Shape shape);
    /// Says whether the project is for that family, and reports the element if not.
    [[nodiscard]] bool isFor(PanelFamily family);
    /// In the panel's font, unless the type is set.
    void add(primitive::Text text, const SmoothType& type);
    /// For the parts of a stop: the boxes and images that it was baked to, and the text with its
    /// glyphs. An element must ask in the same order in every state.
    [[nodiscard]] Primitives baked(const Art& art);
    [[nodiscard]] primitive::Text lettered(primitive::Text text, const SmoothType& type,
                                           std::optional<Paint> paper);
    /// What `lower` adds shows only while these conditions hold.
    void when(const QStringList& conditions, const std::function<void()>& lower);
    /// That of a pop-up, which comes before its elements.
    void addGround(const Page& page);
    void add(const Element& element);
    void add(const ElementList& elements);
    /// On behalf of the current element, as a placed component's contents are.
    void addAsPart(const ElementList& elements);
    /// About the current element.
    void report(DiagnosticCode code, const QString& message);
    /// Counts parts of a primitive. False, after a report, once there are too many to hold.
    [[nodiscard]] bool hasRoomFor(std::size_t count);

    /// From the bottom layer to the top.
    Primitives primitives;
    std::vector<NativeElement> natives;
    std::vector<ElementProblem> problems;
    std::vector<BakingLayer> layers;
    bool hasArt = false;

private:
    /// An element whose colour changes, and which others can lie on.
    struct Ground {
        Rect area;
        QStringList conditions;
        QList<Split> splits;
    };

    ArtKey nextKey();
    void addInEachColor(const Element& element);
    const Scene& m_scene;
    Scene m_initial;
    Extent m_extent;
    std::vector<Source> m_conditions;
    QStringList m_conditionTexts;
    std::vector<Ground> m_grounds;
    bool m_repeats = false;
    std::size_t m_key = 0;
    ElementId m_element{};
    QString m_title;
    bool m_insidePart = false;
    std::size_t m_count = 0;
};

/// That the variable is nearer to `index` than to any other of `count`. Empty if there is no other.
[[nodiscard]] QString conditionForOption(const QString& variable, qsizetype index, qsizetype count);

/// Those of the shape itself, in any state, and their parts. A list's rows come as stops without
/// their parts. Says whether it has art.
bool forEachPrimitive(const Shape& shape, const Project& project,
                      const std::function<void(const Primitive::Form&)>& visit);

} // namespace t5
