#pragma once

#include "engine/pixels/geometry.h"

#include <QImage>

#include <span>

namespace t5 {

// Decides in which pieces art goes to the panel. A flat piece is a fill, which takes no flash.

/// Art in one state, over what lies below it.
struct ArtImage {
    QImage opaque;
    /// The art alone.
    QImage own;
};

/// The box around what the looks draw within `area`, of even width unless it is empty. That of
/// `area` must be even.
[[nodiscard]] Rect inkedPart(std::span<const ArtImage> looks, Rect area);

[[nodiscard]] bool isFlat(const QImage& image, Rect area);

/// For art of a few frames: flat pieces where it has them, and equal ones where it is stretched.
[[nodiscard]] std::vector<Rect> cutAtSeams(std::span<const ArtImage> looks);

/// For art of many steps: pieces so small that a step changes little of them.
[[nodiscard]] std::vector<Rect> cutIntoGrid(std::span<const ArtImage> frames);

/// What to encode, so that the panel's RGB565 comes nearest to `area` of the image. Flat colours
/// then match the fills around them in spite of JPEG's rounding.
[[nodiscard]] QImage forPanel(const QImage& image, Rect area, bool dithers);

} // namespace t5
