#pragma once

#include "engine/design/file/project_file.h"

namespace t5 {

/// A project with one library, of the folder's images. A JPEG that the panel can show keeps its
/// bytes, and the frames of an animation take the numbers from its own on.
[[nodiscard]] Result<LoadedProject> loadIconFolder(const QString& folder, Color matte);

} // namespace t5
