#pragma once

#include "engine/diagnostics/result.h"
#include "engine/fonts/glyph_table.h"
#include "engine/pixels/bitmap.h"

#include <optional>

namespace t5 {

/// The contents of 0T5UIC1.HZK: ten ASCII sizes, the QR tables and the GB2312 block.
class Font {
public:
    static constexpr std::size_t fileBytes = 392'769;
    /// The length of a file that has only the ASCII sizes.
    static constexpr std::size_t asciiBytes = 0x1EA00;
    /// The QR tables start on the last glyph of the largest size.
    static constexpr std::size_t qrTablesOffset = 0x1E900;
    static constexpr std::size_t qrTablesBytes = 0x1FAD6 - qrTablesOffset;
    static constexpr GlyphId underQrTables{tableOf(FontSize::W32), 0x7F};
    static constexpr std::size_t wideOffset = 0x20000;
    static constexpr Size wideCell = shapeOf(GlyphTable::Wide).cell;

    /// Blank glyphs, with working QR tables.
    Font();

    /// A font after the panel, holding `previous`, has loaded this file. A short file leaves the
    /// rest as it was.
    [[nodiscard]] static Result<Font> read(ByteView contents, const QString& file,
                                           const Font& previous);

    /// The whole file.
    [[nodiscard]] const Bytes& bytes() const { return m_bytes; }

    /// `code` is ASCII; for the big digits, one of `bigDigitCharacters`.
    [[nodiscard]] BitmapView glyph(FontSize size, std::uint8_t code) const;
    /// Nothing for a code outside the block.
    [[nodiscard]] std::optional<BitmapView> wideGlyph(WideCode code) const;
    /// A copy of its pixels alone. The one under the QR tables is blank.
    [[nodiscard]] Bitmap glyph(GlyphId id) const;

    [[nodiscard]] ByteView qrTables() const;
    [[nodiscard]] bool hasIntactQrTables() const;
    void repairQrTables();

    /// The bitmap must have the cell's size. The glyph under the QR tables cannot be set.
    void setGlyph(GlyphId id, const Bitmap& glyph);

    /// Whether this full-width glyph lies where the big digits do.
    [[nodiscard]] static bool isUnderBigDigits(WideCode code);

    bool operator==(const Font&) const = default;

private:
    [[nodiscard]] BitmapView view(GlyphId id) const;

    Bytes m_bytes;
};

/// The warning for a font whose QR tables are not intact.
[[nodiscard]] Diagnostic brokenQrTables(const QString& file);

} // namespace t5
