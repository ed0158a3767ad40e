#pragma once

#include "engine/design/assets/asset_catalog.h"
#include "engine/design/model/condition.h"
#include "engine/design/model/project.h"
#include "engine/fonts/font.h"

#include <map>
#include <set>

namespace t5 {

/// A screen that was left, as it was then.
struct Visit {
    QString screen;
    int focus = 0;
    bool adjusting = false;
    std::map<int, int> firstRows = {};

    bool operator==(const Visit&) const = default;
};

/// What decides a screen's look at run time. The default is how it first appears.
struct ScreenState {
    /// A variable that is not here has its initial value.
    std::map<QString, VariableValue> values = {};
    /// Empty for the project's first language.
    QString language = {};
    /// Which stop the knob is on, counting buttons and menu rows from the bottom layer up.
    int focus = 0;
    /// Whether the knob is changing that stop's variable.
    bool adjusting = false;
    /// The first row that each menu shows, by the number of its first stop.
    std::map<int, int> firstRows = {};
    /// For editing: elements that show whatever their condition says.
    std::set<ElementId> revealed = {};
    /// For the checks: a menu draws the rows that are out of sight too, over its first row.
    bool drawsAllRows = false;
    /// Where going back leads, from the last on. A pop-up shows over the last.
    QList<Visit> trail = {};

    bool operator==(const ScreenState&) const = default;
};

/// Everything that a shape needs to know to measure and lower itself. It only refers to its parts.
class Scene {
public:
    Scene(const Project& project, const AssetCatalog& catalog, const ScreenState& state)
        : m_project(project), m_catalog(catalog), m_state(state)
    {
    }

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const AssetCatalog& catalog() const { return m_catalog; }
    [[nodiscard]] const ScreenState& state() const { return m_state; }
    [[nodiscard]] const Font& font() const { return *m_catalog.font; }
    [[nodiscard]] Rect screen() const { return Rect::at({}, m_project.panel.screenSize()); }

    [[nodiscard]] Color color(const ColorValue& value) const { return m_project.resolve(value); }
    [[nodiscard]] std::optional<IconPlace> icon(const QString& name) const
    {
        return m_catalog.find(name);
    }
    /// A missing icon gets a box too, so that its element can be picked.
    [[nodiscard]] Size iconSize(const QString& name) const;

    [[nodiscard]] std::optional<VariableValue> value(const QString& variable) const;
    /// `otherwise`, unless the variable exists and is a number.
    [[nodiscard]] Decimal number(const QString& variable, Decimal otherwise) const;
    /// `text` in the current language. With a variable, its value takes the place of "{}", or of
    /// the whole text if that has none.
    [[nodiscard]] QString text(const QString& text, const QString& variable = {}) const;
    /// Text and series count as their length. One that names an unknown variable holds.
    [[nodiscard]] bool holds(const Condition& condition) const;
    [[nodiscard]] bool shows(const Element& element) const;

    /// The box around the elements, shown or not.
    [[nodiscard]] Rect boundsOf(const ElementList& elements) const;

private:
    const Project& m_project;
    const AssetCatalog& m_catalog;
    const ScreenState& m_state;
};

} // namespace t5
