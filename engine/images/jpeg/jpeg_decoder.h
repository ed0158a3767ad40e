#pragma once

#include "engine/pixels/surface.h"
#include "engine/values/bytes.h"

#include <QImage>

#include <optional>

namespace t5 {

/// The pixels as they are stored, in `Format_RGB888`: the panel ignores EXIF orientation.
/// A null image if the data is broken, or claims a size far beyond any panel.
[[nodiscard]] QImage decodeJpegToImage(ByteView jpeg);

/// The same pixels as the panel keeps them.
[[nodiscard]] std::optional<Surface> decodeJpeg(ByteView jpeg);

} // namespace t5
