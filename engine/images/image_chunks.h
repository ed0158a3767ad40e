#pragma once

// What Qt's readers pass over in an image file.

#include "engine/values/bytes.h"

#include <QImageIOHandler>

class QImageReader;

namespace t5 {

/// Qt fills in the rest of a cut JPEG, BMP or GIF without a word, and libpng prints its own.
[[nodiscard]] bool isCutShort(ByteView contents, const QByteArray& format);

/// What makes it upright, by its EXIF data. Qt looks for that only in JPEG and TIFF files.
[[nodiscard]] QImageIOHandler::Transformations orientationOf(ByteView contents,
                                                             const QImageReader& reader);

} // namespace t5
