#pragma once

#include "engine/diagnostics/result.h"
#include "engine/t5l/formats/rare_displays.h"

#include <map>

namespace t5::t5l {

struct DisplayRecord {
    std::array<std::uint8_t, 32> bytes{};

    /// From the first 32 bytes.
    [[nodiscard]] static DisplayRecord read(ByteView bytes);
    /// As the DGUS tool writes it. It must be of a type that has a struct.
    [[nodiscard]] static DisplayRecord of(const Display& display, std::optional<Vp> pointer = {});

    [[nodiscard]] std::uint8_t type() const { return bytes[1]; }
    /// Where its description is kept in the variable space, for the host to change.
    [[nodiscard]] std::optional<VpRange> pointer() const;
    [[nodiscard]] ByteView description() const;

    /// As the file has it.
    [[nodiscard]] Display display() const;
    /// With the description that these variables hold for it.
    [[nodiscard]] DisplayRecord in(const Ram& ram) const;
    /// As it is with these variables. Nothing while the host has hidden it.
    [[nodiscard]] std::optional<Display> display(const Ram& ram) const;

    bool operator==(const DisplayRecord&) const = default;
};

/// By page, from the bottom to the top.
using DisplayFile = std::map<int, std::vector<DisplayRecord>>;

[[nodiscard]] Result<DisplayFile> readDisplayFile(ByteView contents, const QString& file);

/// A page has at most 255 records, and the file `mostDisplayRecords`.
/// Of the file that it replaces, as much stays as can.
[[nodiscard]] Bytes writeDisplayFile(DisplayFile pages, int highestPage, ByteView old = {});
inline constexpr std::size_t mostDisplayRecords = 7679;

/// "10 Number".
[[nodiscard]] QString displayTitle(std::uint8_t type);

} // namespace t5::t5l
