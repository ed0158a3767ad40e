#pragma once

#include "engine/project/compile/drawing.h"
#include "engine/project/compile/scene.h"

namespace t5 {

/// What shapes draw into. Whatever lies wholly off the screen is left out.
class DrawList {
public:
    DrawList(const Scene& scene, Color background);

    [[nodiscard]] const Scene& scene() const { return m_scene; }

    /// Draws those that show.
    void draw(const ElementList& elements);
    /// The same, but on behalf of the current element, as a placed component's contents are.
    void drawAsPart(const ElementList& elements);

    /// `area` is what the command can change.
    void add(Command command, Rect area);
    /// Clipped, where the panel would clamp.
    void rectangle(RectangleMode mode, Rect area, Color color);
    void fill(Rect area, Color color) { rectangle(RectangleMode::Fill, area, color); }
    void fill(const std::vector<Rect>& areas, Color color);
    void lines(const std::vector<Point>& points, Color color);
    void text(DrawText command);
    void icon(const IconPlace& icon, Point at, Blend blend);
    /// Takes the next free slot.
    void animation(SetAnimation command, Size size);
    /// Covers all that was drawn before.
    void picture(Bank bank);
    void region(Bank picture, Rect from, Point to, Blend blend);

    /// Returns whether the knob is on the new stop.
    bool addStop(const Action& action, Rect area);
    [[nodiscard]] int stopCount() const { return static_cast<int>(m_drawing.stops.size()); }
    /// Fills the view's area, which must be on the screen.
    void beginScrollView(ScrollView view);

    /// About the current element.
    void report(DiagnosticCode code, const QString& message);

    [[nodiscard]] Drawing take() { return std::move(m_drawing); }

private:
    [[nodiscard]] bool isFull() const { return m_drawing.commandCount >= maxScreenCommands; }
    /// Without a background picture, area 0 holds whatever was there before.
    [[nodiscard]] Blend usable(Blend blend) const;

    const Scene& m_scene;
    Rect m_screen;
    Drawing m_drawing;
    ElementId m_element{};
    bool m_insidePart = false;
    int m_animationCount = 0;
};

/// The whole page.
[[nodiscard]] Drawing drawPage(const Page& page, const Scene& scene);

} // namespace t5
