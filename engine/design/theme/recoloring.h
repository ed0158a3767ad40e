#pragma once

#include "engine/design/theme/firmware_profile.h"

#include <QImage>

namespace t5 {

// Gives images that someone else drew a theme's colours. It goes by lightness, and so keeps
// contrast.

void recolor(QImage& image, const FirmwareIcon& icon, const PrinterTheme& theme);
/// The captions on tiles follow those. The others keep the grounds that the firmware fills.
void recolor(QImage& image, const QList<FirmwareCaption>& captions, const PrinterTheme& theme);

} // namespace t5
