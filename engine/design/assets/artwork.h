#pragma once

#include "engine/design/assets/baked_text.h"
#include "engine/pixels/geometry.h"

#include <variant>

namespace t5 {

/// An anti-aliased drawing, which reaches the panel as an icon.
struct Artwork {
    struct RoundedBox {
        Rect area;
        /// At most half of the shorter side is used.
        int radius = 0;
        Color color;

        bool operator==(const RoundedBox&) const = default;
    };

    Size size;
    /// From the bottom layer to the top.
    std::vector<RoundedBox> boxes;

    /// Equal for drawings that give the same icon.
    [[nodiscard]] QString key() const;
    /// On black, and with nothing else so dark that it is filtered out too. The width is even.
    [[nodiscard]] QImage render() const;

    bool operator==(const Artwork&) const = default;
};

/// The name of one of the project's icons, or what to bake one of.
using ImageSource = std::variant<QString, BakedText, Artwork>;

/// Its name, or its key.
[[nodiscard]] QString keyOf(const ImageSource& source);

} // namespace t5
