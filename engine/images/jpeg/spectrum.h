#pragma once

#include "engine/images/jpeg/jpeg_header.h"

#include <QImage>

#include <array>
#include <vector>

namespace t5 {

// An image as JPEG sees it: blocks of 8x8 frequencies, row by row and not in zigzag order.

inline constexpr std::size_t frequencyCount = 64;

template <class Value>
struct BlockPlane {
    /// In blocks, filled up to whole coding units.
    Size size;
    std::vector<std::array<Value, frequencyCount>> blocks;
};

/// Y, Cb and Cr before quantisation.
struct Spectrum {
    Size size;
    Sampling sampling = Sampling::Yuv444;
    std::array<BlockPlane<float>, 3> planes;
};

/// The step for each frequency, from 1 to 255.
using StepTable = std::array<std::uint8_t, frequencyCount>;

/// Cb and Cr share a table, as in every file that is known to work on a panel.
struct StepTables {
    StepTable luma{};
    StepTable chroma{};
};

/// Y, Cb and Cr as multiples of their steps.
struct QuantisedImage {
    Size size;
    Sampling sampling = Sampling::Yuv444;
    StepTables steps;
    std::array<BlockPlane<std::int16_t>, 3> planes;
};

/// For 4:2:0, the colour samples are those that come closest after the decoder has smoothed them.
[[nodiscard]] Spectrum spectrumOf(const QImage& image, Sampling sampling);

} // namespace t5
