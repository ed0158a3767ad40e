#pragma once

#include "engine/design/model/project.h"

namespace t5 {

/// What the text says that labels a field: the nearest to its left, or else just above. It is in
/// the form of an identifier, and empty if there is none.
[[nodiscard]] QString labelFor(Rect field, const std::vector<std::pair<Rect, QString>>& labels);

/// Adds it under a name of its own, or finds the one that an earlier screen has for the same
/// field. Returns the name. `taken` are those of this screen, to which it is added.
QString addVariable(Project& project, Variable variable, QStringList& taken);

} // namespace t5
