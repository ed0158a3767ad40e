#pragma once

#include "engine/design/primitives/player.h"
#include "ui/canvas/canvas_tool.h"

namespace t5::ui {

/// Works the knob: the wheel and the arrow keys turn it, and Enter or a click presses it. On a T5L
/// the mouse is the finger. The screen and the values are put back when the tool goes.
class PlayTool : public CanvasTool {
public:
    PlayTool(const ToolContext& context, std::function<void()> stop);
    ~PlayTool() override;
    Q_DISABLE_COPY_MOVE(PlayTool)

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;
    void wheel(int clicks) override;
    [[nodiscard]] Qt::CursorShape cursorAt(const Pointer& /*pointer*/) const override
    {
        return Qt::PointingHandCursor;
    }

private:
    [[nodiscard]] PlayPosition position() const;
    void goTo(const PlayPosition& position);
    void touch(TouchPhase phase, const Pointer& pointer);
    [[nodiscard]] bool hasKnob() const;
    void turn(int clicks);
    void push(const PlayPosition& from);

    ToolContext m_context;
    std::function<void()> m_stop;
    PlayPosition m_start;
    bool m_isTouching = false;
};

} // namespace t5::ui
