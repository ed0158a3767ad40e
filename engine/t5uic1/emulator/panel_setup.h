#pragma once

#include "engine/design/model/panel_settings.h"
#include "engine/fonts/built_in_font.h"
#include "engine/pixels/surface.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/protocol/kernel.h"

#include <bitset>
#include <map>

namespace t5 {

/// Those of a DACAI, which has no banks.
struct LooseImages {
    /// As the glass lies.
    std::map<int, Surface> pictures;
    std::map<int, std::map<int, Surface>> libraries;
};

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
    /// What it cannot do is reported. A DACAI is drawn as one, too.
    Clone clone = Clone::None;
    /// In place of the picture memory.
    std::shared_ptr<const LooseImages> looseImages;

    [[nodiscard]] Crc crc() const { return effectiveCrc(kernel, config.crc); }
};

/// A panel after it has loaded `set` from a card. Without a CFG file, its size is the pictures'.
[[nodiscard]] Result<PanelSetup> setupFor(const DwinSet& set, Kernel kernel);
[[nodiscard]] Result<PanelSetup> dacaiSetupFor(const DwinSet& set);

} // namespace t5
