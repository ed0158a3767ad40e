#pragma once

#include "engine/fonts/built_in_font.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/protocol/kernel.h"

#include <bitset>

namespace t5 {

/// What a panel holds when it is switched on. The default is an erased 480x272 panel.
struct PanelSetup {
    Kernel kernel = Kernel::V23;
    PanelConfig config;
    std::shared_ptr<const Font> font = builtInFont();
    /// How much of `font` the set gave. The rest stands in for the panel's old font.
    std::size_t fontBytesLoaded = Font::fileBytes;
    Bytes pictureMemory = Bytes(pictureMemoryBytes, 0xFF);
    /// Banks that more than one file was loaded into.
    std::bitset<bankCount> contestedBanks;

    [[nodiscard]] Crc crc() const { return effectiveCrc(kernel, config.crc); }
};

/// A panel after it has loaded `set` from a card. Without a CFG file, its size is the pictures'.
[[nodiscard]] Result<PanelSetup> setupFor(const DwinSet& set, Kernel kernel);

} // namespace t5
