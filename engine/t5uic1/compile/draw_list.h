#pragma once

#include "engine/design/primitives/drafter.h"
#include "engine/t5uic1/compile/drawing.h"

namespace t5 {

/// Shows primitives with a T5UIC1's commands. Whatever lies wholly off the screen is left out.
class DrawList final : public Drafter {
public:
    DrawList(const Scene& scene, Color background);
    /// Over another screen, whose animations would draw through it and so are left out.
    DrawList(const Scene& scene, Drawing below);

    [[nodiscard]] bool isFull() const { return drawing.commandCount >= maxScreenCommands; }

    Drawing drawing;

private:
    void show(const Primitive& primitive) override;

    using Drafter::draw;
    void draw(const primitive::Picture& picture) override;
    void draw(const primitive::Figure& figure) override;
    void draw(const primitive::List& list) override;
    void drawAt(Point at, const primitive::Image& image) override;
    void drawNumber(Point at, const primitive::Text& text) override;
    void addText(Letters letters) override;

    void draw(const primitive::Figure::Lines& lines, Rect area);
    void draw(const primitive::Figure::Blocks& blocks, Rect area);
    void draw(const primitive::Figure::Pixels& pixels, Rect area);
    void draw(const primitive::Figure::QrCode& code, Rect area);
    void draw(const primitive::Figure::Ean13& code, Rect area);
    void draw(const primitive::Figure::Animation& animation, Rect area);

    /// `area` is what the command can change.
    void add(Command command, Rect area);
    /// Clipped, where the panel would clamp.
    void fill(Rect area, Color color, RectangleMode mode) override;
    void fill(Rect area, Color color) { fill(area, color, RectangleMode::Fill); }
    /// Without a background picture, area 0 holds whatever was there before.
    [[nodiscard]] Blend usable(Transparency transparency) const;
    void report(DiagnosticCode code, const QString& message) override;

    Rect m_screen;
    ElementId m_element{};
    int m_animationCount = 0;
};

} // namespace t5
