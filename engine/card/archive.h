#pragma once

#include "engine/card/file_tree.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// Whether it is a zip, tar, 7z or RAR file, by its name or by its first bytes.
[[nodiscard]] bool isArchive(const QString& path);
[[nodiscard]] bool hasArchiveName(const QString& name);

/// Refuses an archive past the limits, or with a file outside its folder.
[[nodiscard]] Result<FileTree> archiveTree(const QString& path);

/// With the files in DWIN_SET. Equal sets give equal bytes.
[[nodiscard]] Bytes zipOf(const DwinSet& set);

} // namespace t5
