#pragma once

#include "engine/assets/jpeg/jpeg_header.h"

#include <QImage>

namespace t5 {

inline constexpr int minJpegQuality = 1;
inline constexpr int maxJpegQuality = 100;

/// A baseline JPEG with optimised Huffman tables and no restart markers. Alpha is ignored.
/// Empty if the image is null or too large for the format.
[[nodiscard]] Bytes encodeJpeg(const QImage& image, Sampling sampling, int quality);

} // namespace t5
