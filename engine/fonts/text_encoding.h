#pragma once

#include "engine/fonts/glyph_slots.h"

namespace t5 {

struct EncodedText {
    Bytes bytes;
    /// The characters that the encoding lacks. Each is a "?" in `bytes`.
    QString missing;
};

/// One line of text as the panel takes it: ASCII in one byte, GB2312 in two, and the characters of
/// `glyphSlots` as their slots.
[[nodiscard]] EncodedText encodePanelText(const QString& text, const GlyphSlots& glyphSlots = {});

/// Panel text as people read it. Bytes that are neither ASCII nor GB2312 become U+FFFD.
[[nodiscard]] QString decodePanelText(ByteView text);

/// Whether a host has sent UTF-8 by mistake. Some Chinese words are valid UTF-8 too, and do not
/// count.
[[nodiscard]] bool looksLikeUtf8(ByteView text);

} // namespace t5
