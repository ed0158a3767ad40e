#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/model/project.h"

namespace t5 {

/// The bank that the project has chosen for it, or `automaticBank`.
[[nodiscard]] int chosenBank(const Project& project, const BankFile& file);

/// Fixes the file at `first`. Automatic files make way, and a fixed one with the very same banks
/// changes places with it. False, and no change, if it would overlap anything else or not fit.
bool moveToBank(Project& project, const BuiltAssets& built, const BankFile& file, int first);

/// Leaves every file's bank to the builder, but for the picture that shows at power-on and the
/// files that came from a set.
void placeAutomatically(Project& project);

/// Puts the picture into bank 0. One that is fixed there changes places with it.
void makeBootPicture(Project& project, const QString& name);

/// Gives each library that is too long for its place a size budget. Says whether there was one.
bool fitLibraries(Project& project, const BuiltAssets& built);

} // namespace t5
