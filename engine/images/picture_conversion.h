#pragma once

#include "engine/images/source_image.h"

namespace t5 {

/// How a source image becomes a full-screen picture.
struct PictureRecipe {
    /// As the glass lies.
    Size glass;
    Rotation rotation = Rotation::Deg0;
    /// The part of the source to use, in its pixels. Empty for all of it.
    Rect crop = {};
    /// Clockwise, after cropping.
    Rotation turn = Rotation::Deg0;
    Fit fit = Fit::Cover;
    /// The source is from a DWIN_SET. It keeps its bytes if nothing above changes it.
    bool keepsBytes = false;

    bool operator==(const PictureRecipe&) const = default;
    [[nodiscard]] Exif exif() const { return keepsBytes ? Exif::Ignored : Exif::Honoured; }
};

/// What the viewer should see, before JPEG has its say.
[[nodiscard]] Result<QImage> framePicture(ByteView source, const QString& file,
                                          const PictureRecipe& recipe);

/// The file for the panel.
[[nodiscard]] Result<Bytes> convertPicture(ByteView source, const QString& file,
                                           const PictureRecipe& recipe);

/// The error for an image that no quality makes small enough.
[[nodiscard]] Failure tooLargeForJpeg(const QString& file, Size size);

} // namespace t5
