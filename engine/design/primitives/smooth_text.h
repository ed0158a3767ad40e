#pragma once

#include "engine/design/primitives/primitives.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

// Live smooth text is a row of opaque pieces: its fixed words whole, and its value by characters.

[[nodiscard]] QStringList charactersIn(const QString& text);

/// The pieces of a translated text, with "\n" between lines. With a variable, an empty one stands
/// for its value. Text that wraps has only characters.
[[nodiscard]] QStringList patternOf(const QString& translated, bool hasVariable, bool wraps);

/// The same with the value filled in.
[[nodiscard]] QStringList piecesOf(const primitive::Text::Words& words, bool wraps,
                                   const Scene& scene);

/// The characters that a number shows. Digits that have no room are lost, as on the panel.
[[nodiscard]] QString spelled(const primitive::Text::Number& number, Decimal value);

/// Even, as JPEG needs. All digits have one width, and so has the space in a number.
[[nodiscard]] int pieceWidth(const SmoothFace& face, int size, const QString& piece, bool isNumber);

/// The box that text can take, if it starts, ends or has its middle at a point.
[[nodiscard]] Rect roomFrom(Point at, Alignment across, Rect screen);

/// Of such a text.
[[nodiscard]] Rect smoothBounds(Point at, Alignment across, const SmoothType& type,
                                const QStringList& pieces, bool isNumber, const Scene& scene);

using GlyphRow = std::vector<BakedImage>;

/// The lines that fit a width. `isCut` is set if any piece has no room.
[[nodiscard]] std::vector<GlyphRow> glyphRows(const QStringList& pieces, const GlyphSet& set,
                                              int width, bool wraps, bool& isCut);
[[nodiscard]] int widthOf(std::span<const BakedImage> row);

} // namespace t5
