#pragma once

#include "engine/design/assets/image_store.h"
#include "engine/design/model/problem.h"
#include "engine/images/jpeg/jpeg_header.h"

namespace t5 {

/// A project whose images are plain files, as its theme has drawn or changed them.
struct ThemedSources {
    Project project;
    ImageStore images;
    Problems problems;
};

/// The pictures that the theme touches become JPEGs with this sampling.
[[nodiscard]] ThemedSources themedSources(const Project& project, const ImageStore& images,
                                          Sampling sampling = Sampling::Yuv444);

} // namespace t5
