#pragma once

#include "engine/design/model/project.h"

namespace t5 {

struct ParsedProject {
    Project project;
    /// About fields that this version does not know. They stay in the project.
    Diagnostics warnings;
};

/// `file` is for messages.
[[nodiscard]] Result<ParsedProject> projectFromJson(const QJsonObject& json, const QString& file);
[[nodiscard]] Result<ParsedProject> parseProject(ByteView contents, const QString& file);

} // namespace t5
