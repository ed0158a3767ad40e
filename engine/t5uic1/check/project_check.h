#pragma once

#include "engine/design/check/model_check.h"
#include "engine/t5uic1/compile/asset_builder.h"

namespace t5 {

/// Everything that is wrong with a project, errors first. An error blocks export.
///
/// `assets` are what was built from it. `file` names the project in the messages.
[[nodiscard]] Problems checkProject(const Project& project, const BuiltAssets& assets,
                                    const QString& file);

/// A DACAI has none.
[[nodiscard]] bool concernsBanks(const Diagnostic& fault);

/// For what a T5L cannot be served with. `remedy` says what to do in its place.
[[nodiscard]] Result<> requireT5uic1(const Project& project, const QString& file,
                                     const QString& remedy);

} // namespace t5
