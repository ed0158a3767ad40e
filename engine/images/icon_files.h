#pragma once

#include "engine/images/icon_conversion.h"

#include <QMap>

// Icons as a folder of images whose names start with their numbers.

namespace t5 {

/// Writes each icon's own bytes, all or nothing, with any name after its number. The warnings are
/// about other files there that would be packed with them.
[[nodiscard]] Result<Diagnostics> unpackIcons(const PackedIcons& icons, const QString& folder,
                                              const QMap<int, QString>& names = {});

/// The paths by their numbers, of which there is at least one. `warnings` gets the files that are
/// left out.
[[nodiscard]] Result<std::map<int, QString>> findIconFiles(const QString& folder, int lastNumber,
                                                           Diagnostics& warnings);

/// Notes that a file gives an icon, unless the number is taken or too high.
[[nodiscard]] Result<> claimNumber(std::map<int, QString>& owners, int number, const QString& path,
                                   int lastNumber);

} // namespace t5
