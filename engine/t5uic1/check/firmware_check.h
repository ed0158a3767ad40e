#pragma once

#include "engine/design/theme/firmware_profile.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// What the firmware would miss on a card: a DWIN's set, or a DACAI's.
[[nodiscard]] Diagnostics checkForFirmware(const DwinSet& set, const FirmwareProfile& profile);

} // namespace t5
