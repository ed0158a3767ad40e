#pragma once

#include "engine/design/primitives/evaluator.h"
#include "engine/diagnostics/codes.h"
#include "engine/fonts/text_encoding.h"

namespace t5 {

/// Works out where the parts of primitives go, the same for every family: it leaves fills, images
/// and lines of letters for that to draw.
class Drafter : public Evaluator {
public:
    using Evaluator::Evaluator;

protected:
    /// One line in the panel's font.
    struct Letters {
        bool proportional = false;
        bool opaque = false;
        FontSize font = FontSize::W8;
        Color color;
        Color background;
        Point at;
        Bytes text;
    };

    void draw(const Primitive::Form& form);

    virtual void fill(Rect area, Color color, RectangleMode mode) = 0;
    /// The row's offset is yet to be added.
    virtual void drawAt(Point at, const primitive::Image& image) = 0;
    virtual void addText(Letters letters) = 0;
    /// In the panel's font.
    virtual void drawNumber(Point at, const primitive::Text& text) = 0;
    virtual void draw(const primitive::Picture& picture) = 0;
    virtual void draw(const primitive::Figure& figure) = 0;
    /// Without its rows.
    virtual void draw(const primitive::List& list) = 0;
    /// About the current element.
    virtual void report(DiagnosticCode code, const QString& message) = 0;

    virtual void draw(const primitive::Plot& plot);
    virtual void drawIn(Rect area, const primitive::Text& text);
    /// Null while they are being baked.
    [[nodiscard]] const GlyphSet* glyphsOf(const primitive::Text& text) const;

    void draw(const primitive::Box& box);
    void draw(const primitive::Bar& bar);
    void draw(const primitive::Image& image) { drawAt(image.at, image); }
    void draw(const primitive::Text& text) { drawIn(text.area, text); }
    void draw(const primitive::Pair& pair);
    static void draw(const primitive::Stop& /*stop*/) {}

private:
    /// Nothing for an empty one.
    [[nodiscard]] std::optional<Size> sizeOf(const primitive::Text& text) const;
    void drawSmooth(Rect box, const primitive::Text& text);
    void drawBoxed(Rect box, const primitive::Text& text, const QString& words);
    void reportCut(const QString& words);
    /// Reports the characters that have no glyph.
    [[nodiscard]] std::vector<EncodedText> linesOf(const QString& words);
};

} // namespace t5
