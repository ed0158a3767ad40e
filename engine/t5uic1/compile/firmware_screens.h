#pragma once

#include "engine/design/theme/firmware_profile.h"
#include "engine/t5uic1/emulator/panel_setup.h"

#include <QImage>

namespace t5 {

/// One of a firmware's screens, as a panel with some card shows it.
struct FirmwareView {
    /// Where one of the card's images shows.
    struct Spot {
        Rect area;
        int bank = 0;
        /// Nothing for a picture.
        std::optional<int> icon = {};
        /// Of a picture, the part.
        Rect source = {};
    };

    QString name;
    QImage image;
    /// From the bottom to the top.
    std::vector<Spot> spots;
};

[[nodiscard]] std::vector<FirmwareView> viewsOf(const FirmwareProfile& profile, PanelSetup setup);

/// All of them side by side, with their names.
[[nodiscard]] QImage sheetOf(const std::vector<FirmwareView>& views, const QString& title);

} // namespace t5
