#pragma once

#include "engine/design/model/project.h"

namespace t5 {

inline constexpr auto projectFormatName = "t5studio-project";
/// Raised whenever an older release could not open a file whole.
inline constexpr int projectFormatVersion = 3;

[[nodiscard]] QJsonObject projectToJson(const Project& project);

/// The contents of its .t5proj file. Equal projects give equal bytes.
[[nodiscard]] Bytes serializeProject(const Project& project);

} // namespace t5
