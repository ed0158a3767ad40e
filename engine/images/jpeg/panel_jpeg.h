#pragma once

#include "engine/images/jpeg/jpeg_header.h"

#include <QImage>

#include <optional>

namespace t5 {

// Turns opaque images into JPEGs that the panel accepts.

/// The same pixels as an ordinary baseline JPEG without metadata, if the panel can take that.
[[nodiscard]] std::optional<Bytes> tidiedJpeg(ByteView source);

/// The full-screen picture that looks like `upright` on a panel set to `rotation`: of all that were
/// tried and fit a bank, the one with the highest `psnr()`. Nothing if none fits.
///
/// `source` is the file that the image came from. If that is a JPEG with the very same pixels, and
/// can be made safe without loss, it is.
[[nodiscard]] std::optional<Bytes> encodePicture(const QImage& upright, Rotation rotation,
                                                 ByteView source = {});

/// An icon at `quality`, or at the best lower one that the panel can hold. Nothing if none fits.
[[nodiscard]] std::optional<Bytes> encodeIcon(const QImage& image, int quality);

/// The peak signal-to-noise ratio in dB, over R, G and B: infinite for equal images, and 0 for
/// those of different sizes.
[[nodiscard]] double psnr(const QImage& a, const QImage& b);

} // namespace t5
