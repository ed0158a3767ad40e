#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

#include <QList>

namespace t5 {

/// Tells elements apart while a project is open. It is not saved.
enum class ElementId : std::uint64_t {};

[[nodiscard]] ElementId newElementId();

struct Element {
    Shape shape;
    /// May be empty; see `displayName()`.
    QString name = {};
    /// A hidden element is neither previewed nor sent.
    bool hidden = false;
    /// A locked element cannot be picked or moved on the canvas.
    bool locked = false;
    /// A `Condition`, or empty for always.
    QString visibleIf = {};
    /// Of those for one property, the first that holds counts.
    QList<ColorRule> colorRules = {};
    UnknownFields unknown = {};
    ElementId id = newElementId();

    /// Its name, or else its text, or else the image or variable that it shows, or else its kind.
    [[nodiscard]] QString displayName() const;

    void describe(PropertyList& properties);
    bool operator==(const Element&) const = default;
};

/// From the bottom layer to the top.
using ElementList = QList<Element>;

} // namespace t5
