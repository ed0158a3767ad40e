#pragma once

#include "engine/images/jpeg/spectrum.h"

#include <QImage>

namespace t5 {

// All of these write baseline JPEGs with optimised Huffman tables and no restart markers. Each
// returns nothing but an empty result if it cannot.

inline constexpr int minJpegQuality = 1;
inline constexpr int maxJpegQuality = 100;

/// With the standard tables. Alpha is ignored.
[[nodiscard]] Bytes encodeJpeg(const QImage& image, Sampling sampling, int quality);

[[nodiscard]] Bytes encodeJpeg(const QuantisedImage& image);

/// The same pixels as `jpeg`, which may be progressive, without its metadata.
[[nodiscard]] Bytes transcodeJpeg(ByteView jpeg);

/// The steps that `encodeJpeg()` uses at this quality.
[[nodiscard]] StepTables standardSteps(int quality);

} // namespace t5
