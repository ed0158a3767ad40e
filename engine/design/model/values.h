#pragma once

// Small values that several kinds of element share.

#include "engine/pixels/color.h"

#include <QJsonObject>
#include <QMap>
#include <QString>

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

/// What pressing the knob does on a button or a menu row.
struct Action {
    enum class Effect : std::uint8_t {
        None,
        Set,
        Toggle,
        Add,
        /// The knob changes the variable until it is pressed again.
        Adjust
    };

    /// The screen to go to afterwards.
    QString link;
    QString variable;
    Effect effect = Effect::None;
    /// For `Set` and `Add`.
    QString value;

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
    UnknownFields unknown = {};

    void describe(PropertyList& properties);
    bool operator==(const MenuItem&) const = default;
};

/// What a placed component uses in place of its definition's texts or variables.
using Overrides = QMap<QString, QString>;

} // namespace t5
