#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"
#include "engine/pixels/bitmap.h"

namespace t5 {

/// A two-colour image that travels with the command, and so needs nothing on the SD card.
struct BitmapShape {
    static constexpr std::string_view key = "bitmap";
    static QString title() { return Tr::tr("Bitmap"); }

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
