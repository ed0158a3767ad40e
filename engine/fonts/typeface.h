#pragma once

#include "engine/diagnostics/result.h"
#include "engine/pixels/bitmap.h"

#include <memory>
#include <optional>

namespace t5 {

/// How a typeface is set in the panel's cells.
struct GlyphStyle {
    /// In per cent of the largest size that fits the cell.
    int size = 100;
    /// Upwards, in per cent of the cell's height.
    int baseline = 0;
    /// How much of a pixel, in per cent, the outline must cover. Lower is bolder.
    int threshold = 50;

    bool operator==(const GlyphStyle&) const = default;
};

/// A desktop font file (TTF, OTF, OTB, BDF or PCF), read through FreeType. One is not for two
/// threads at once.
class Typeface {
public:
    /// Of a collection (TTC), `face` is a number from 0, a name, or a part of a name. Without it,
    /// the face for Simplified Chinese is taken, since that is what the panel's font holds.
    [[nodiscard]] static Result<Typeface> open(const QString& path, const QString& face = {});
    [[nodiscard]] static Result<Typeface> fromBytes(Bytes contents, const QString& file,
                                                    const QString& face = {});

    [[nodiscard]] bool isBold() const;
    [[nodiscard]] bool has(char32_t character) const;
    /// Whether it advances by about its height, as Chinese does.
    [[nodiscard]] bool isFullWidth(char32_t character) const;

    /// For a pixel font: the character as high as the cell, and centred by its advance.
    /// Nothing if the font lacks it, or has bitmaps of other heights only.
    [[nodiscard]] std::optional<Bitmap> renderExactly(char32_t character, Size cell) const;

    /// The character in a cell, at the size at which all of `reference` fits its height. One that
    /// is too wide is narrowed. Nothing if the font lacks it.
    [[nodiscard]] std::optional<Bitmap> render(char32_t character, Size cell,
                                               const GlyphStyle& style,
                                               std::u32string_view reference) const;

private:
    struct Face;
    explicit Typeface(std::shared_ptr<Face> face) : m_face(std::move(face)) {}

    std::shared_ptr<Face> m_face;
};

} // namespace t5
