#pragma once

// Turns opaque images into JPEGs that the panel accepts.

#include "engine/assets/jpeg/jpeg_header.h"

#include <QImage>

namespace t5 {

/// The full-screen picture that looks like `upright` on a panel set to `rotation`: the best
/// quality that fits a bank, in the sampling that comes closer. Nothing if none fits.
[[nodiscard]] std::optional<Bytes> encodePicture(const QImage& upright, Rotation rotation);

/// An icon at `quality`, or at the best lower one that the panel can hold. Nothing if none fits.
[[nodiscard]] std::optional<Bytes> encodeIcon(const QImage& image, int quality);

/// The peak signal-to-noise ratio in dB, over R, G and B. The sizes must be equal.
[[nodiscard]] double psnr(const QImage& a, const QImage& b);

} // namespace t5
