#pragma once

// SVG and SVGZ images, through librsvg. It is given no address, so it reads no file and no URL.

#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

#include <QImage>
#include <QStringList>

namespace t5 {

[[nodiscard]] bool isSvg(ByteView contents);

/// Empty if it cannot be read.
[[nodiscard]] Size svgSize(ByteView contents);
/// Stretched to `size`. Null if it cannot be drawn.
[[nodiscard]] QImage renderSvg(ByteView contents, Size size);

/// With the files that it links to put into it, as far as they lie within `folder`.
[[nodiscard]] Bytes withLinksEmbedded(const Bytes& contents, const QString& folder);
/// Those that are left, and so are not drawn.
[[nodiscard]] QStringList linksIn(ByteView contents);

} // namespace t5
