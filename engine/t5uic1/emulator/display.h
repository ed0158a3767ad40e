#pragma once

#include "engine/pixels/surface.h"
#include "engine/t5uic1/protocol/kernel.h"

#include <array>
#include <memory>
#include <vector>

namespace t5 {

/// The screen and the two virtual areas. They are kept the way that the viewer sees them, so that
/// drawing needs no rotation.
class Display {
public:
    Display(Size physicalSize, Rotation rotation, Kernel kernel);

    [[nodiscard]] Rotation rotation() const { return m_rotation; }
    [[nodiscard]] Rect bounds() const { return m_drawn.bounds(); }
    [[nodiscard]] const Surface& shown() const { return m_buffered ? m_shown : m_drawn; }

    /// The surface that commands draw on. `area` is where the caller is about to draw.
    [[nodiscard]] Surface& drawIn(Rect area);
    /// The box around all that was drawn since the last call.
    [[nodiscard]] Rect takeDrawnArea();

    /// Changes a pixel of the surface that commands draw on, without that counting as drawing.
    /// Returns what it was.
    Color exchangePixel(Point pixel, Color color);

    /// Shows what was drawn in `area`, on a kernel that waits for that.
    void show(Rect area);
    void refresh();
    [[nodiscard]] bool hasUnshownDrawing() const;

    [[nodiscard]] Surface& areaToChange(VirtualArea which);
    [[nodiscard]] const Surface& area(VirtualArea which) const;

    /// The pixels stay where they are on the glass.
    void setRotation(Rotation rotation);

private:
    Rotation m_rotation;
    bool m_buffered;
    Surface m_drawn;
    Surface m_shown;
    /// They seldom change, so copies of the display share them until they do.
    std::array<std::shared_ptr<Surface>, 2> m_areas;
    Rect m_drawnArea;
    /// A few boxes, since one around a header and a status line would be the whole screen.
    std::vector<Rect> m_unshownAreas;
};

} // namespace t5
