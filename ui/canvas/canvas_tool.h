#pragma once

#include "engine/design/edit/snapping.h"
#include "ui/document/document.h"
#include "ui/widgets/viewport.h"

class QKeyEvent;
class QPainter;

namespace t5::ui {

struct CanvasOptions {
    SnapOptions snap;
    bool rulers = true;
    bool guides = true;
    bool pixelGrid = true;
};

/// What the tools work with.
struct ToolContext {
    Document& document;
    const Viewport& view;
    const CanvasOptions& options;

    /// Whether the pointer is on the left ruler (`x`) or on the top one (`y`).
    [[nodiscard]] bool isOnRuler(double coordinate) const
    {
        return options.rulers && coordinate < Viewport::rulerSize;
    }
};

struct Pointer {
    QPointF position;
    Qt::KeyboardModifiers modifiers;
};

/// Takes the canvas's input, for the left button.
class CanvasTool {
public:
    CanvasTool() = default;
    virtual ~CanvasTool() = default;
    Q_DISABLE_COPY_MOVE(CanvasTool)

    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }
    virtual void leave() {}
    /// Says whether it took the key.
    virtual bool keyPress(const QKeyEvent& event) = 0;
    virtual void wheel(int /*clicks*/) {}

    [[nodiscard]] virtual Qt::CursorShape cursorAt(const Pointer& pointer) const = 0;
    /// Handles and the like, above the panel.
    virtual void paint(QPainter& /*painter*/) const {}
};

} // namespace t5::ui
