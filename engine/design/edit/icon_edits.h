#pragma once

#include "engine/design/assets/image_store.h"
#include "engine/design/model/project.h"

#include <set>

namespace t5 {

// Edits of the slots of icon libraries. Elements refer to icons by name, and so follow them.

/// A slot of one of the project's libraries.
struct IconSlot {
    qsizetype library = 0;
    int number = 0;
};

using IconNumbers = std::set<int>;

[[nodiscard]] const IconAsset* iconAt(const Project& project, IconSlot slot);
[[nodiscard]] std::optional<IconSlot> slotOf(const Project& project, const QString& icon);

/// What happens to a taken slot that a file is put on.
enum class Taken : std::uint8_t {
    Skip,
    /// The icon keeps its name, so that the elements that show it show the new image.
    Replace
};

/// Puts the files into the slots from `first` on, and returns the numbers that they got. Nothing,
/// and no change, if there are too few slots.
[[nodiscard]] std::optional<IconNumbers> putIcons(Project& project, const ImageStore& images,
                                                  const QStringList& files, IconSlot first,
                                                  Taken taken);

/// Moves icons so that the lowest of `numbers` comes to `to`, and the others keep their distances.
/// Icons that are in the way go to the slots that were left. Returns the new numbers, or nothing if
/// one would pass 255.
[[nodiscard]] std::optional<IconNumbers> moveIcons(Project& project, qsizetype library,
                                                   const IconNumbers& numbers, IconSlot to);

/// Returns its index.
qsizetype addLibrary(Project& project);

} // namespace t5
