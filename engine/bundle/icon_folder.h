#pragma once

#include "engine/assets/icon_library.h"
#include "engine/project/file/project_file.h"

namespace t5 {

// An icon library as a folder of images whose names start with their numbers.

/// Writes each icon's own bytes, all or nothing. The warnings are about other files there that
/// would be packed with them.
[[nodiscard]] Result<Diagnostics> unpackIcons(const IconLibrary& icons, const QString& folder);

/// A project with one library, of the folder's images. A JPEG that the panel can show keeps its
/// bytes, and the frames of an animation take the numbers from its own on.
[[nodiscard]] Result<LoadedProject> loadIconFolder(const QString& folder, Color matte);

} // namespace t5
