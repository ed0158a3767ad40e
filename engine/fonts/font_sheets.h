#pragma once

#include "engine/fonts/font.h"

#include <QImage>

namespace t5 {

// A font as PNG images, for any paint program: a sheet for each table, white on black, with the
// cells side by side in the order of their codes.

[[nodiscard]] Bytes sheetOf(const Font& font, GlyphTable table);

/// A glyph for each of the table's places. A pixel is set if it is light and opaque.
[[nodiscard]] Result<std::vector<Bitmap>> readSheet(ByteView image, GlyphTable table,
                                                    const QString& file);

/// The table that a file such as "8x16.png" is the sheet of.
[[nodiscard]] std::optional<GlyphTable> tableOfSheet(const QString& fileName);

/// Writes the sheets of a font file into `folder`, all or nothing, and removes those that it does
/// not have. Whatever else is in the file, and is not as usual, goes into one more file.
[[nodiscard]] Result<Diagnostics> unpackFont(ByteView contents, const QString& file,
                                             const QString& folder, BigDigits digits);

/// The font file again. If no sheet was changed, that is the very same file, with any fault that it
/// had. Otherwise, or with `repairs`, its QR tables are intact.
[[nodiscard]] Result<Bytes> packFont(const QString& folder, bool repairs);

} // namespace t5
