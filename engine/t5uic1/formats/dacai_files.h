#pragma once

#include "engine/diagnostics/result.h"
#include "engine/panel/dwin_set.h"
#include "engine/pixels/surface.h"

#include <map>

namespace t5::dacai {

// The folder "private", which a DACAI loads in place of DWIN_SET. As a `DwinSet`, its files have
// their paths from that folder.

inline constexpr auto folderName = "private";
inline constexpr auto settingsName = "config.txt";
inline constexpr auto fontName = "truefont/font.ttf";

/// Upright, by their numbers.
using Library = std::map<int, Surface>;

[[nodiscard]] Result<Library> readLibrary(ByteView contents, const QString& file);
[[nodiscard]] Bytes writeLibrary(const Library& library);
/// A JPEG or a ZBMP, as the glass lies.
[[nodiscard]] Result<Surface> readPicture(const SetFile& picture, const QString& file);

/// Nothing for another kind of file.
[[nodiscard]] std::optional<int> libraryNumber(const QString& name);
[[nodiscard]] std::optional<int> pictureNumber(const QString& name);

/// Whether `load()` would find such files.
[[nodiscard]] bool isAt(const QString& path);
/// From that folder, one in it, one that holds it, or an archive.
[[nodiscard]] Result<DwinSet> load(const QString& path);

[[nodiscard]] Diagnostics check(const DwinSet& set);

} // namespace t5::dacai
