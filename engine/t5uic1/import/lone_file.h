#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/file/project_file.h"

namespace t5 {

// A library, picture, font or CFG file is edited on its own as a project that holds nothing else.

/// What a file is, by its ending. Nothing for a project, a zip or anything unknown.
[[nodiscard]] std::optional<CardPart> partOfFile(const QString& path);

/// An empty library, the built-in font, or an Ender-3 V2's settings.
[[nodiscard]] LoadedProject newLoneFile(CardPart part);

/// Any image opens as a picture.
[[nodiscard]] Result<LoadedProject> openLoneFile(const QString& path, CardPart part);

/// The file as it is to be saved, or the first error that stands in the way. `path` is for
/// messages.
[[nodiscard]] Result<Bytes> loneFileContents(CardPart part, const BuiltAssets& assets,
                                             const QString& path);

/// A name that the panel loads such a file under.
[[nodiscard]] QString usualFileName(CardPart part);

} // namespace t5
