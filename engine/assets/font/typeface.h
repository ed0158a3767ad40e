#pragma once

#include "engine/core/bitmap.h"
#include "engine/support/result.h"

#include <memory>
#include <optional>

namespace t5 {

/// A desktop font file (TTF, OTF, OTB, BDF or PCF), read through FreeType.
class Typeface {
public:
    [[nodiscard]] static Result<Typeface> open(const QString& path);

    /// The character in a cell: as high as the cell, and centred by its advance.
    /// Nothing if the font lacks it, or has bitmaps of other heights only.
    [[nodiscard]] std::optional<Bitmap> render(char32_t character, Size cell) const;

private:
    struct Face;
    explicit Typeface(std::shared_ptr<Face> face) : m_face(std::move(face)) {}

    std::shared_ptr<Face> m_face;
};

} // namespace t5
