#pragma once

#include "engine/design/primitives/art.h"

namespace t5 {

// What the elements that show one value as art have in common.

class Lowering;

/// On for any value but 0.
struct Toggle {
    QString variable = {};
    /// Shown when there is no variable.
    bool value = true;
    /// The knob passes it by, and does not toggle its variable.
    bool readOnly = false;

    void describe(PropertyList& properties, bool canBeOperated = true);
    /// Its art is told whether it is on by a step of 1, and that the knob is on it by a look of 1.
    void lower(Lowering& lowering, Art art) const;
    bool operator==(const Toggle&) const = default;
};

/// A value between two ends.
struct Range {
    QString variable = {};
    /// Shown when there is no variable.
    Decimal value = {60};
    Decimal minimum = {0};
    Decimal maximum = {100};

    void describe(PropertyList& properties);
    /// The art, with its steps from 0 at the minimum to `lastStep` at the maximum.
    [[nodiscard]] Art stepped(const Lowering& lowering, Art art, int lastStep) const;
    /// From 0 to 1.
    [[nodiscard]] double shareOf(Decimal point) const;
    bool operator==(const Range&) const = default;
};

/// The labels of a scale of `count` intervals, all with as few decimals as serve.
[[nodiscard]] QStringList scaleLabels(Decimal minimum, Decimal maximum, int count);

} // namespace t5
