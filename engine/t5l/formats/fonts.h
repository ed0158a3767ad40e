#pragma once

#include "engine/diagnostics/result.h"
#include "engine/t5l/formats/displays.h"

#include <map>

namespace t5::t5l {

/// How much of each pixel a character covers, from 0 to 255, row by row.
struct Glyph {
    Size size;
    Bytes coverage;
};

struct GlyphRequest {
    int slot = 0;
    Encoding encoding = Encoding::EightBit;
    std::uint16_t code = 0;
    Size cell;
};

/// A set's font files, by their slots. A font that it lacks is stood in for by the built-in one.
class Fonts {
public:
    /// Of the 0# font, which has ASCII in every width from 4 to 64.
    static constexpr std::size_t asciiFileBytes = 3'082'752;

    /// Refuses a 0# font that is cut short. The size of any other is known only from its use.
    [[nodiscard]] Result<> add(int slot, Bytes contents, const QString& file);
    [[nodiscard]] bool has(int slot) const { return m_files.contains(slot); }

    /// Blank for a code that the font lacks.
    [[nodiscard]] Glyph glyph(const GlyphRequest& request) const;

private:
    std::map<int, Bytes> m_files;
};

} // namespace t5::t5l
