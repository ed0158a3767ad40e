#pragma once

#include "engine/fonts/text_encoding.h"
#include "engine/t5uic1/compile/drawing.h"

namespace t5 {

/// Shows primitives with a T5UIC1's commands. Whatever lies wholly off the screen is left out.
class DrawList final : public Evaluator {
public:
    DrawList(const Scene& scene, Color background);
    /// Over another screen, whose animations would draw through it and so are left out.
    DrawList(const Scene& scene, Drawing below);

    [[nodiscard]] bool isFull() const { return drawing.commandCount >= maxScreenCommands; }

    Drawing drawing;

private:
    void show(const Primitive& primitive) override;

    void draw(const primitive::Box& box);
    void draw(const primitive::Bar& bar);
    void draw(const primitive::Plot& plot);
    void draw(const primitive::Image& image) { drawAt(image.at, image); }
    void draw(const primitive::Picture& picture);
    void draw(const primitive::Text& text) { drawIn(text.area, text); }
    void draw(const primitive::Figure& figure);
    void draw(const primitive::Pair& pair);
    static void draw(const primitive::Stop& /*stop*/) {}
    void draw(const primitive::List& list);

    void drawAt(Point at, const primitive::Image& image);

    /// Nothing for an empty one.
    [[nodiscard]] std::optional<Size> sizeOf(const primitive::Text& text) const;

    void drawIn(Rect area, const primitive::Text& text);
    /// Null while they are being baked.
    [[nodiscard]] const GlyphSet* glyphsOf(const primitive::Text& text) const;
    void drawSmooth(Rect box, const primitive::Text& text);
    void reportCut(const QString& words);
    void drawNumber(Point at, const primitive::Text& text);
    void drawBoxed(Rect box, const primitive::Text& text, const QString& words);
    /// Reports the characters that have no glyph.
    [[nodiscard]] std::vector<EncodedText> linesOf(const QString& words);
    void addText(DrawText command);

    void draw(const primitive::Figure::Lines& lines, Rect area);
    void draw(const primitive::Figure::Blocks& blocks, Rect area);
    void draw(const primitive::Figure::Pixels& pixels, Rect area);
    void draw(const primitive::Figure::QrCode& code, Rect area);
    void draw(const primitive::Figure::Ean13& code, Rect area);
    void draw(const primitive::Figure::Animation& animation, Rect area);

    /// `area` is what the command can change.
    void add(Command command, Rect area);
    /// Clipped, where the panel would clamp.
    void fill(Rect area, Color color, RectangleMode mode = RectangleMode::Fill);
    /// Without a background picture, area 0 holds whatever was there before.
    [[nodiscard]] Blend usable(Transparency transparency) const;
    /// About the current element.
    void report(DiagnosticCode code, const QString& message);

    Rect m_screen;
    ElementId m_element{};
    int m_animationCount = 0;
};

} // namespace t5
