#pragma once

#include "engine/codegen/firmware.h"
#include "engine/design/primitives/primitives.h"

// A design's geometry and choices, as the runtime of generated code takes them.

namespace t5 {

/// At most far off any screen, and with room for sums in 16 bits.
[[nodiscard]] int coordinate(int value);
[[nodiscard]] Record boxOf(Rect area);
[[nodiscard]] Record pointOf(Point point);

/// A shape that is the same on the left and right and at the top and bottom, as boxes on top of
/// each other. `rows` are its bands from the top down.
[[nodiscard]] std::optional<List> insetsOf(const std::vector<Rect>& rows, Rect box);

template <class Enum>
[[nodiscard]] RuntimeName named(Enum value, const QStringList& names)
{
    return {names.at(static_cast<qsizetype>(value))};
}

/// As a T5L's host keeps a text: with "?" for what is not ASCII, and without "\r".
[[nodiscard]] Bytes asciiOf(const QString& text);

[[nodiscard]] RuntimeName symbolOf(BuiltIn which);
[[nodiscard]] RuntimeName symbolOf(FontSize font);
[[nodiscard]] RuntimeName symbolOf(Alignment alignment);
[[nodiscard]] RuntimeName symbolOf(Transparency transparency);

} // namespace t5
