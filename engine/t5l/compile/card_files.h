#pragma once

#include "engine/design/assets/image_store.h"
#include "engine/design/model/project.h"
#include "engine/t5l/formats/card.h"
#include "engine/t5l/formats/file_kinds.h"

// The files that a project keeps for its card, and how its panel settings go into their CFG file.

namespace t5::t5l {

/// As the card gets it. Empty if the project names none.
[[nodiscard]] Result<QByteArray> programOf(const Project& project, const ImageStore& images);

/// Without a program that cannot be used.
[[nodiscard]] Result<DwinSet> keptFilesOf(const Project& project, const ImageStore& images);
/// Its backgrounds are in the slot that the design's go to.
[[nodiscard]] Result<CardRef> keptCardOf(const Project& project, const ImageStore& images);
/// Adds it, or replaces the one of that name.
void keepFile(Project& project, ImageStore& images, const SetFile& file);

/// With what a CFG file has a say in.
[[nodiscard]] PanelSettings withConfig(PanelSettings panel, const Config& config);
/// The one that the card gets. It differs from the one that is kept only where the settings do.
[[nodiscard]] Config configFor(const PanelSettings& panel, const Card& kept);

} // namespace t5::t5l
