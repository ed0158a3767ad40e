#pragma once

// Small values that several kinds of element share.

#include "engine/pixels/color.h"

#include <QJsonObject>
#include <QMap>
#include <QString>
#include <QStringList>

#include <optional>

namespace t5 {

class PropertyList;

/// Positions and sizes are unsigned, as on the panel. The limit is far past any screen.
inline constexpr int maxCoordinate = 4095;

/// Fields of a project file that this version does not know, kept to be saved again.
using UnknownFields = QJsonObject;

/// A colour of its own, or one of the project's named colours.
struct ColorValue {
    Color own;
    /// If set, `own` does not count.
    QString name = {};

    /// "#RRGGBB" or a name.
    [[nodiscard]] static std::optional<ColorValue> parse(const QString& text);
    [[nodiscard]] QString toString() const;

    bool operator==(const ColorValue&) const = default;
};

/// What a press does to one variable.
struct Change {
    enum class Effect : std::uint8_t {
        None,
        Set,
        Toggle,
        Add,
        /// The knob changes the variable until it is pressed again.
        Adjust
    };

    QString variable;
    Effect effect = Effect::Set;
    /// For `Set` and `Add`.
    QString value;
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const Change&) const = default;
};

/// What pressing the knob does on a button or a menu row. While a press starts an adjustment, all
/// the rest waits for the one that ends it.
struct Action {
    using Effect = Change::Effect;

    /// The screen to go to afterwards.
    QString link;
    QString variable;
    Effect effect = Effect::None;
    QString value;
    /// None of these adjusts.
    QList<Change> also = {};
    /// In place of the link.
    bool goesBack = false;
    /// The name of an event for the host.
    QString tell = {};

    [[nodiscard]] Change change() const { return {variable, effect, value}; }
    [[nodiscard]] QList<Change> changes() const { return QList{change()} + also; }
    void describe(PropertyList& properties);
    bool operator==(const Action&) const = default;
};

struct MenuItem {
    QString text;
    QString icon = {};
    /// The row shows the value of the action's variable.
    Action action = {};
    /// Stands after that value.
    QString unit = {};
    /// In place of the values 0, 1 and so on.
    QStringList words = {};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const MenuItem&) const = default;
};

/// What a choice shows for one value.
struct ChoiceOption {
    QString text;
    QString symbol = {};
    QString icon = {};
    ColorValue color = {white};
    ColorValue fill = {Color::fromRgb(0x29, 0x34, 0x42)};
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const ChoiceOption&) const = default;
};

/// Gives one of an element's colours another value while a `Condition` holds.
struct ColorRule {
    QString condition;
    ColorValue color = {Color::fromRgb(0xF7, 0x51, 0x52)};
    QString property = "color";
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const ColorRule&) const = default;
};

/// What a placed component uses in place of its definition's texts or variables.
using Overrides = QMap<QString, QString>;

} // namespace t5
