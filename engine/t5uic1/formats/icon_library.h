#pragma once

// DWIN's ICO file, which has nothing to do with the Windows format: a directory of 256 entries,
// then the JPEGs.

#include "engine/design/model/hardware.h"
#include "engine/diagnostics/result.h"
#include "engine/images/icon_conversion.h"
#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <map>

namespace t5 {

inline constexpr std::size_t iconDirectoryBytes = 4096;

struct IconEntry {
    Size size;
    /// From the start of the library.
    std::size_t offset = 0;
    std::size_t length = 0;

    [[nodiscard]] bool isEmpty() const { return length == 0; }
    [[nodiscard]] bool liesWithin(std::size_t libraryBytes) const
    {
        return offset >= iconDirectoryBytes && offset <= libraryBytes &&
               length <= libraryBytes - offset;
    }
};

/// `library` must hold at least the directory.
[[nodiscard]] IconEntry iconEntry(ByteView library, std::uint8_t number);

void writeIconEntry(std::span<std::uint8_t> library, std::uint8_t number, const IconEntry& icon);

/// Icons by number. Empty slots are absent.
using IconLibrary = std::map<std::uint8_t, PackedIcon>;

[[nodiscard]] Result<IconLibrary> readIconLibrary(ByteView contents, const QString& file);
[[nodiscard]] Bytes writeIconLibrary(const IconLibrary& library);

} // namespace t5
