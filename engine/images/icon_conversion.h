#pragma once

#include "engine/images/source_image.h"

#include <map>

namespace t5 {

/// An icon of its own size is kept within what any screen can show.
inline constexpr int longestIconSide = 480;

struct PackedIcon {
    Size size;
    Bytes jpeg;

    bool operator==(const PackedIcon&) const = default;
};

/// By their numbers. Empty slots are absent.
using PackedIcons = std::map<int, PackedIcon>;

/// A change of colour that leaves dark parts dark.
struct Recolor {
    enum class Mode : std::uint8_t {
        None,
        /// Everything becomes a shade of `tint`.
        Tint,
        /// Colours go round the colour wheel by `degrees`, and greys stay.
        Hue
    };

    Mode mode = Mode::None;
    Color tint = white;
    int degrees = 0;

    [[nodiscard]] bool changesNothing() const
    {
        return mode == Mode::None || (mode == Mode::Hue && degrees % 360 == 0);
    }
};

/// How a source image becomes an icon.
struct IconRecipe {
    /// A side of 0 follows the source's proportions, or its size if both are 0.
    Size size = {};
    Color matte = black;
    /// On a black matte, what is opaque is made light enough to survive filtering.
    bool liftsDark = false;
    Recolor recolor = {};
    /// The source is a JPEG for the panel. It keeps its bytes if nothing above changes it.
    bool keepsBytes = false;
};

/// The source itself, if the recipe keeps it. One that the panel cannot show as it is is written
/// anew, if that changes no pixel.
[[nodiscard]] std::optional<PackedIcon> keptIcon(ByteView source, const IconRecipe& recipe);

/// The opaque image to encode.
[[nodiscard]] Result<QImage> prepareIcon(ByteView source, const QString& file,
                                         const IconRecipe& recipe);

[[nodiscard]] Result<PackedIcon> packIcon(const QImage& image, int quality, const QString& file);

/// Whether a file from anywhere can go into a library as it is, and look as it does elsewhere.
[[nodiscard]] bool isReadyIcon(ByteView source);

} // namespace t5
