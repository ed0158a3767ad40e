#pragma once

#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <optional>

namespace t5 {

/// The most that the panel decodes, for a picture or for an icon.
inline constexpr std::size_t maxJpegBytes = 32768;

/// The guide's "4:1:1" is 4:2:0. `Other` covers 4:2:2, greyscale and CMYK.
enum class Sampling : std::uint8_t { Yuv444, Yuv420, Other };

struct JpegHeader {
    Size size;
    /// Sequential, Huffman-coded and 8 bits deep.
    bool baseline = false;
    Sampling sampling = Sampling::Other;
    /// The length up to and including the end marker. Nothing if the data is cut short.
    std::optional<std::size_t> length;
    /// It has restart markers, RGB colours or several scans. No file of the vendor's tool has.
    bool isUnusual = false;

    [[nodiscard]] bool isPanelSafe() const
    {
        return baseline && sampling != Sampling::Other && length && *length <= maxJpegBytes;
    }
    /// Real panels shred such an icon.
    [[nodiscard]] bool isOddWidth444() const
    {
        return sampling == Sampling::Yuv444 && size.width % 2 != 0;
    }
};

/// Walks the markers of the JPEG at the start of `data`, which other bytes may follow.
/// Nothing if there is no JPEG, or it ends before it gives its size.
[[nodiscard]] std::optional<JpegHeader> inspectJpeg(ByteView data);

} // namespace t5
