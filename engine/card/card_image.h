#pragma once

#include "engine/diagnostics/result.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// A whole SD card, sector by sector: an MBR, and one FAT32 partition with 4,096-byte clusters that
/// holds DWIN_SET. Equal sets give equal images.
struct CardImage {
    /// The rest is zeros.
    Bytes start;
    std::int64_t length = 0;
};

/// `file` is for messages.
[[nodiscard]] Result<CardImage> makeCardImage(const DwinSet& set, const QString& file);

} // namespace t5
