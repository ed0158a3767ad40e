#pragma once

#include "engine/core/bytes.h"
#include "engine/core/geometry.h"
#include "engine/support/result.h"

#include <map>

// DWIN's ICL file: numbered JPEGs, which are a set's page backgrounds or its icons.

namespace t5::t5l {

inline constexpr int highestImageId = 0xFFFF;
/// What the smaller chip, the T5L1, can decode.
inline constexpr std::size_t mostImageBytes = std::size_t{252} * 1024;

struct IclImage {
    Size size;
    /// A standard one. In the file its header is padded, and no other program reads it.
    Bytes jpeg;

    bool operator==(const IclImage&) const = default;
};

using Icl = std::map<int, IclImage>;

/// A wrong checksum does not stop it.
[[nodiscard]] Result<Icl> readIcl(ByteView contents, const QString& file);
/// Those that are lost if these bytes of the file are overwritten.
[[nodiscard]] std::vector<int> imagesWithin(ByteView contents, std::size_t begin, std::size_t end);
/// The error for one that `readIcl()` takes, if its checksum is wrong.
[[nodiscard]] std::optional<Diagnostic> checksumFault(ByteView contents, const QString& file);
/// Whether the JPEG's segments lead to its scan, as `writeIcl()` needs of every image.
[[nodiscard]] bool fitsRecord(ByteView jpeg);
[[nodiscard]] Bytes writeIcl(const Icl& images);

/// Any image that users bring. A JPEG that the panel can decode keeps its bytes.
[[nodiscard]] Result<IclImage> toIclImage(ByteView source, const QString& file, int quality = 92);

/// "012.jpg".
[[nodiscard]] QString imageFileName(int id);
/// Writes each image's JPEG, all or nothing, and returns warnings.
[[nodiscard]] Result<Diagnostics> unpackIcl(const Icl& images, const QString& folder);
/// Of the images whose names start with their numbers. `warnings` gets the files that are left out.
[[nodiscard]] Result<Icl> loadImageFolder(const QString& folder, int quality,
                                          Diagnostics& warnings);

} // namespace t5::t5l
