#pragma once

#include "engine/core/bitmap.h"
#include "engine/project/model/shape.h"
#include "engine/project/model/values.h"

namespace t5 {

/// A two-colour image that travels with the command, and so needs nothing on the SD card.
struct BitmapShape {
    static constexpr std::string_view key = "bitmap";
    static QString title();

    Point at = {};
    Bitmap pixels = sample();
    ColorValue color = {white};
    ColorValue background = {black};

    /// A diamond, so that a new bitmap is not invisible.
    [[nodiscard]] static Bitmap sample();
    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void resize(Rect bounds);
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const BitmapShape&) const = default;
};

} // namespace t5
