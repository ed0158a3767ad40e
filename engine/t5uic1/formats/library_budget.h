#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/t5uic1/formats/icon_library.h"

#include <QImage>

namespace t5 {

/// An icon of a library that is too large.
struct BudgetedIcon {
    PackedIcon packed;
    /// To encode again.
    QImage image;
    /// `packed` is a user's own JPEG, which is given up last.
    bool isKept = false;
};

struct FittedLibrary {
    IconLibrary icons;
    int quality = 0;
    /// The kept icons that had to be encoded again after all.
    std::vector<int> givenUp;
};

/// The library within `maxBytes`, at the highest quality up to `quality` that allows it.
///
/// Kept icons lose their metadata first. They keep their pixels if the others can make room at a
/// fair quality. Otherwise as few of them as possible are encoded again. Nothing if no quality is
/// low enough, or on cancelling.
[[nodiscard]] std::optional<FittedLibrary>
fitLibrary(const std::map<std::uint8_t, BudgetedIcon>& untidy, int quality, std::size_t maxBytes,
           const Progress& progress);

} // namespace t5
