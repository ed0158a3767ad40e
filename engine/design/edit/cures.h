#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/assets/image_store.h"
#include "engine/design/model/problem.h"

namespace t5 {

struct Cure {
    QString title;
    Project cured;
};

/// Only where there is one obvious way to put the problem right.
[[nodiscard]] std::optional<Cure> cureFor(const Problem& problem, const Project& project,
                                          const BuiltAssets& built, const ImageStore& images);

} // namespace t5
