#pragma once

#include "engine/t5uic1/compile/asset_builder.h"

namespace t5 {

/// Everything that is wrong with a project, errors first. An error blocks export.
///
/// `assets` are what was built from it. `file` names the project in the messages.
[[nodiscard]] Problems checkProject(const Project& project, const BuiltAssets& assets,
                                    const QString& file);

/// A DACAI has none.
[[nodiscard]] bool concernsBanks(const Diagnostic& fault);

/// Leaves out those that are about other screens.
[[nodiscard]] Problems concerning(PageRef screen, Problems problems);

/// The problems with each message saying where it is, for those who cannot click on it.
[[nodiscard]] Diagnostics spelledOut(const Problems& problems, const Project& project);

/// Such as: screen "Home", "Title" (de). Empty for the project as a whole.
[[nodiscard]] QString describePlace(const Place& place, const Project& project);

} // namespace t5
