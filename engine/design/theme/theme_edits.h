#pragma once

#include "engine/design/assets/image_store.h"
#include "engine/design/edit/icon_edits.h"
#include "engine/design/theme/firmware_profile.h"

namespace t5 {

/// The profile that one of the project's libraries was made for. Null if none was.
[[nodiscard]] FirmwareProfile::Ref recognizeFirmware(const Project& project,
                                                     const ImageStore& images);

/// Makes it a theme for that firmware, and gives the icons that have no name of their own the
/// profile's. Its card stays the same.
void nameIcons(Project& project, const FirmwareProfile& profile);

/// Gives the project all that the firmware needs. Its icons get the firmware's bank and sizes, and
/// the theme draws what is missing.
void fitToFirmware(Project& project, const FirmwareProfile& profile, const ImageStore& images);

/// Whether the theme draws its icons, or some in each library, and so suits any firmware.
[[nodiscard]] bool isDrawn(const Project& project);

/// The icon, and its other state if it has one.
[[nodiscard]] IconNumbers withOtherState(const Project& project, IconSlot slot);

/// Those of a library that the firmware never draws.
[[nodiscard]] IconNumbers unusedIcons(const Project& project, qsizetype library);

} // namespace t5
