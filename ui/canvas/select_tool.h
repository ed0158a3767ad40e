#pragma once

#include "ui/canvas/drags.h"

namespace t5::ui {

/// Selects, moves and resizes elements, and moves guides.
class SelectTool : public CanvasTool {
public:
    /// `open` starts editing the contents of an element.
    SelectTool(const ToolContext& context, std::function<void(ElementId)> open);
    ~SelectTool() override;
    Q_DISABLE_COPY_MOVE(SelectTool)

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void leave() override { m_hovered.reset(); }
    bool keyPress(const QKeyEvent& event) override;
    [[nodiscard]] Qt::CursorShape cursorAt(const Pointer& pointer) const override;
    void paint(QPainter& painter) const override;

private:
    /// A button that is down. It becomes a drag once the pointer has moved a little.
    struct Press {
        QPointF position;
        std::function<std::unique_ptr<Drag>()> startDrag;
        /// What to select if it stays a click.
        std::optional<ElementIds> onClick = {};
    };

    void pressOnElements(const Pointer& pointer);
    /// Adds a point to the selected line or points, or removes the one that is there.
    bool editPoints(QPointF position);
    /// Goes into the selected element: a group's part, a component's definition, or its contents.
    void enter(std::optional<ElementId> part);
    void escape();
    void nudge(Point direction, const QKeyEvent& event);

    ToolContext m_context;
    std::function<void(ElementId)> m_open;
    std::optional<Press> m_press;
    std::pair<Page, Selection> m_pressedIn;
    std::unique_ptr<Drag> m_drag;
    std::optional<ElementId> m_hovered;
    MergeToken m_nudging{};
};

/// The element that a click there means: the outermost, unless the selection is already within that
/// group, or Ctrl asks for the innermost.
[[nodiscard]] std::optional<ElementId> elementAt(const ToolContext& context,
                                                 const Pointer& pointer);

} // namespace t5::ui
