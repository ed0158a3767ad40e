#pragma once

// A project and its images in one piece, for the clipboard and for autosaves.

#include "engine/design/file/project_file.h"

namespace t5 {

/// Includes the contents of `files`.
[[nodiscard]] QJsonObject packProject(const Project& project, const ImageStore& images,
                                      const QStringList& files);

/// Images that are not in the packet are looked for in `folder`. `name` is for messages.
[[nodiscard]] Result<LoadedProject> unpackProject(const QJsonObject& packet, const QString& folder,
                                                  const QString& name);

} // namespace t5
