#pragma once

// Adding images to a project. `file` is a path that the `ImageStore` knows.

#include "engine/design/assets/image_store.h"
#include "engine/design/model/project.h"

namespace t5 {

/// Empty if it cannot be read.
[[nodiscard]] Size sourceSizeOf(const ImageStore& images, const QString& file);

/// Whether the image is as large as the screen, and so more likely a picture than an icon.
[[nodiscard]] bool looksLikePicture(const Project& project, const ImageStore& images,
                                    const QString& file);

/// Each returns the new image's name, or that of the one that already has this file.
QString addPicture(Project& project, const ImageStore& images, const QString& file);
QString addIcon(Project& project, const ImageStore& images, const QString& file);

/// An icon with the settings that suit this file, as yet without a number or a name of its own.
[[nodiscard]] IconAsset newIcon(const Project& project, const ImageStore& images,
                                const QString& file);

/// Puts the icon after the last one of a library with room, and returns the name that it got.
QString appendIcon(Project& project, IconAsset icon);

/// An element that shows this icon. It is see-through if the source is.
[[nodiscard]] Element iconElement(const Project& project, const ImageStore& images,
                                  const QString& icon);

} // namespace t5
