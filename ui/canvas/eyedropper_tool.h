#pragma once

#include "ui/canvas/canvas_tool.h"

#include <QKeyEvent>

namespace t5::ui {

/// Lets the user point at one pixel. `done` gets nothing if they press Escape.
class EyedropperTool : public CanvasTool {
public:
    EyedropperTool(const Viewport& view, std::function<void(std::optional<Point>)> done)
        : m_view(view), m_done(std::move(done))
    {
    }

    void press(const Pointer& pointer) override { m_done(m_view.pixelAt(pointer.position)); }

    bool keyPress(const QKeyEvent& event) override
    {
        if (event.key() == Qt::Key_Escape)
            m_done(std::nullopt);
        return event.key() == Qt::Key_Escape;
    }

    [[nodiscard]] Qt::CursorShape cursorAt(const Pointer& /*pointer*/) const override
    {
        return Qt::CrossCursor;
    }

private:
    const Viewport& m_view;
    std::function<void(std::optional<Point>)> m_done;
};

} // namespace t5::ui
