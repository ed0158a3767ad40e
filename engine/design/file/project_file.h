#pragma once

#include "engine/design/assets/image_store.h"
#include "engine/design/model/project.h"
#include "engine/files/files.h"

namespace t5 {

inline constexpr auto projectSuffix = ".t5proj";
inline constexpr std::int64_t maxProjectBytes = 32 * megabyte;

/// A project with the images that it refers to.
struct LoadedProject {
    Project project;
    ImageStore images = ImageStore();
    Diagnostics warnings = {};
};

/// Images are not read yet, so a project opens even if some are missing.
[[nodiscard]] Result<LoadedProject> loadProject(const QString& path);

/// Writes the project, and beside it each of its images that is not there yet: all or nothing.
///
/// No other file is overwritten. An image whose name is taken there gets another, and glyph slots
/// are pinned, so the result is the project as it was saved. On success, `images` belongs to the
/// new folder.
[[nodiscard]] Result<Project> saveProject(Project project, ImageStore& images, const QString& path);

} // namespace t5
