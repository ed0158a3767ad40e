#pragma once

// Reads the images that users bring, and shapes them for the panel.

#include "engine/diagnostics/result.h"
#include "engine/pixels/color.h"
#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <QImage>

namespace t5 {

inline constexpr std::int64_t maxSourcePixels = 64'000'000;
inline constexpr std::int64_t maxSourceFileBytes = std::int64_t{256} * 1024 * 1024;

/// How an image meets a frame of another shape.
enum class Fit : std::uint8_t {
    /// Fills the frame, and loses two edges.
    Cover,
    /// Shows all of it, with bars on two sides.
    Contain,
    Stretch
};

/// Whether a photograph's orientation and colour profile count. The panel ignores them.
enum class Exif : std::uint8_t { Honoured, Ignored };

/// An SVG comes with the files that it links to in its folder, and so can be moved anywhere.
[[nodiscard]] Result<Bytes> readSourceFile(const QString& path);
/// The warning for links that it could not take in.
[[nodiscard]] Diagnostics unreadLinks(ByteView contents, const QString& file);

/// The upright size, from the header alone. The format is told by content, not by name.
[[nodiscard]] Result<Size> sourceImageSize(ByteView contents, const QString& file,
                                           Exif exif = Exif::Honoured);

/// The image upright (by its EXIF orientation), in sRGB, with its alpha. A vector image is drawn
/// large enough to cover `wanted`.
[[nodiscard]] Result<QImage> decodeSourceImage(ByteView contents, const QString& file,
                                               Size wanted = {}, Exif exif = Exif::Honoured);

/// The frames of an animation, each as it shows. Empty for a still image.
[[nodiscard]] Result<QList<QImage>> decodeFrames(ByteView contents, const QString& file,
                                                 int mostFrames);

/// `image` in a frame of `size`. Bars are transparent.
[[nodiscard]] QImage fitted(const QImage& image, Size size, Fit fit);

[[nodiscard]] QImage flattened(const QImage& image, Color matte);

} // namespace t5
