#pragma once

#include "engine/core/bitmap.h"
#include "engine/protocol/types.h"
#include "engine/support/result.h"

#include <optional>

namespace t5 {

/// A full-width character as its two bytes in a text.
struct WideCode {
    std::uint8_t lead = 0;
    std::uint8_t trail = 0;

    auto operator<=>(const WideCode&) const = default;
};

/// The contents of 0T5UIC1.HZK: ten ASCII sizes, the QR tables and the GB2312 block.
class Font {
public:
    static constexpr std::size_t fileBytes = 392'769;
    /// The length of a file that has only the ASCII sizes.
    static constexpr std::size_t asciiBytes = 0x1EA00;
    /// The QR tables start on the last glyph of the largest size.
    static constexpr std::size_t qrTablesOffset = 0x1E900;
    static constexpr std::size_t qrTablesBytes = 0x1FAD6 - qrTablesOffset;
    static constexpr std::size_t wideOffset = 0x20000;
    static constexpr Size wideCell{16, 16};
    static constexpr int narrowGlyphCount = 128;
    /// The glyphs that the big sizes have, in their order.
    static constexpr std::string_view bigDigitCharacters = "0123456789.-+ ";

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
    [[nodiscard]] ByteView qrTables() const;
    [[nodiscard]] bool hasIntactQrTables() const;

    /// The bitmap must have the cell's size. The glyph under the QR tables cannot be set.
    void setGlyph(FontSize size, std::uint8_t code, const Bitmap& glyph);
    void setWideGlyph(WideCode code, const Bitmap& glyph);

    bool operator==(const Font&) const = default;

private:
    Bytes m_bytes;
};

} // namespace t5
