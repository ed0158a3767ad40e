#pragma once

#include "engine/fonts/font.h"
#include "engine/t5uic1/emulator/display.h"
#include "engine/t5uic1/emulator/finding_log.h"

namespace t5 {

struct PlacedGlyph;

/// Carries out the commands that draw from their own data and from the font.
/// Each returns how many pixels it worked on, for the timing model.
class Painter {
public:
    Painter(Display& display, const Font& font, std::size_t fontBytesLoaded, FindingLog& log)
        : m_display(display), m_font(font), m_fontBytesLoaded(fontBytesLoaded), m_log(log)
    {
    }

    std::int64_t draw(const Clear& command);
    std::int64_t draw(const DrawPoints& command);
    std::int64_t draw(const DrawLines& command);
    std::int64_t draw(const DrawRectangle& command);
    std::int64_t draw(const DrawBitmap& command);
    std::int64_t draw(const MoveArea& command);
    std::int64_t draw(const DrawText& command);
    std::int64_t draw(const DrawNumber& command);
    std::int64_t draw(const DrawQrCode& command);
    std::int64_t draw(const DrawEan13& command);

private:
    void fill(Rect area, Color color);
    void expect(bool inRange);
    std::int64_t drawGlyphs(const DrawText& command);
    std::int64_t drawPlainText(const DrawText& command);
    void reviewGlyph(const PlacedGlyph& glyph);

    Display& m_display;
    const Font& m_font;
    std::size_t m_fontBytesLoaded;
    FindingLog& m_log;
};

/// The area that corners in a command stand for.
[[nodiscard]] Rect areaOfCorners(Rect corners, const Display& display, FindingLog& log);

} // namespace t5
