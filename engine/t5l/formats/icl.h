#pragma once

#include "engine/images/icon_conversion.h"
#include "engine/images/picture_conversion.h"

// DWIN's ICL file: numbered JPEGs, which are a set's page backgrounds or its icons.

namespace t5::t5l {

inline constexpr int highestImageId = 0xFFFF;
/// What the smaller chip, the T5L1, can decode.
inline constexpr std::size_t mostImageBytes = std::size_t{252} * 1024;

/// The JPEGs are standard ones. In the file their headers are padded, and no other program reads
/// them.
using Icl = PackedIcons;

/// A wrong checksum does not stop it.
[[nodiscard]] Result<Icl> readIcl(ByteView contents, const QString& file);
/// Those that are lost if these bytes of the file are overwritten.
[[nodiscard]] std::vector<int> imagesWithin(ByteView contents, std::size_t begin, std::size_t end);
/// The error for one that `readIcl()` takes, if its checksum is wrong.
[[nodiscard]] std::optional<Diagnostic> checksumFault(ByteView contents, const QString& file);
/// Whether the JPEG's segments lead to its scan, as `writeIcl()` needs of every image.
[[nodiscard]] bool fitsRecord(ByteView jpeg);
/// Images that the file it replaces has too keep their records' bytes.
[[nodiscard]] Bytes writeIcl(const Icl& images, ByteView old = {});

/// Any image that users bring. A JPEG that the panel can decode keeps its bytes.
[[nodiscard]] Result<PackedIcon> toIclImage(ByteView source, const QString& file, int quality = 92);

/// The same, cut and scaled to the screen if it has another size.
[[nodiscard]] Result<PackedIcon> toBackground(ByteView source, const QString& file,
                                              const PictureRecipe& recipe);
/// Of the images whose names start with their numbers. `warnings` gets the files that are left out.
[[nodiscard]] Result<Icl> loadImageFolder(const QString& folder, int quality,
                                          Diagnostics& warnings);

} // namespace t5::t5l
