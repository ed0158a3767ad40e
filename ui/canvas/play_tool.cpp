#include "ui/canvas/play_tool.h"

#include "engine/t5uic1/compile/drawing.h"

#include <QKeyEvent>

namespace t5::ui {

PlayTool::PlayTool(const ToolContext& context, std::function<void()> stop)
    : m_context(context), m_stop(std::move(stop)), m_start(position())
{
    context.document.select({});
    if (m_start.page.kind != PageRef::Kind::Screen)
        context.document.showPage({});
}

PlayTool::~PlayTool()
{
    m_start.state.language = m_context.document.state().language;
    goTo(m_start);
}

PlayPosition PlayTool::position() const
{
    return {m_context.document.pageRef(), m_context.document.state()};
}

void PlayTool::goTo(const PlayPosition& position)
{
    m_context.document.showPage(position.page, position.state);
}

bool PlayTool::hasKnob() const
{
    const PanelSettings& panel = m_context.document.project().panel;
    return !panel.isT5l() || panel.hasKnob;
}

void PlayTool::touch(TouchPhase phase, const Pointer& pointer)
{
    m_isTouching = phase != TouchPhase::Release;
    const Point at = m_context.view.pixelAt(pointer.position);
    const Rect screen = m_context.document.scene().screen();
    Q_EMIT m_context.document.touched(
        phase, {std::clamp(at.x, 0, screen.right), std::clamp(at.y, 0, screen.bottom)});
}

void PlayTool::move(const Pointer& pointer)
{
    if (m_isTouching)
        touch(TouchPhase::Move, pointer);
}

void PlayTool::release(const Pointer& pointer)
{
    if (m_isTouching)
        touch(TouchPhase::Release, pointer);
}

void PlayTool::turn(int clicks)
{
    if (!hasKnob())
        return;
    const Document& document = m_context.document;
    goTo(turnKnob(position(), clicks, document.project(), document.assets()->catalog));
}

void PlayTool::push(const PlayPosition& from)
{
    if (!hasKnob())
        return;
    const Document& document = m_context.document;
    const Action action = selectedAction(from, document.project(), document.assets()->catalog);
    goTo(pressKnob(from, document.project(), document.assets()->catalog));
    if (!action.tell.isEmpty() && (action.effect != Action::Effect::Adjust || from.state.adjusting))
        Q_EMIT m_context.document.hostTold(action.tell);
}

void PlayTool::press(const Pointer& pointer)
{
    if (m_context.document.project().panel.isT5l()) {
        if (m_context.document.scene().screen().contains(m_context.view.pixelAt(pointer.position)))
            touch(TouchPhase::Press, pointer);
        return;
    }
    // Clicking a button is short for turning the knob to it first.
    PlayPosition from = position();
    const Drawing drawing = drawPage(m_context.document.page(), m_context.document.scene());
    for (std::size_t stop = 0; stop < drawing.stops.size() && !from.state.adjusting; ++stop) {
        if (drawing.stops[stop].area.contains(m_context.view.pixelAt(pointer.position)))
            from.state.focus = static_cast<int>(stop);
    }
    push(from);
}

bool PlayTool::keyPress(const QKeyEvent& event)
{
    // Up moves up a list, and raises a value.
    const int up = m_context.document.state().adjusting ? 1 : -1;
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        turn(event.key() == Qt::Key_Left ? -1 : 1);
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        turn(event.key() == Qt::Key_Up ? up : -up);
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        push(position());
        return true;
    case Qt::Key_Escape:
        m_stop();
        return true;
    default:
        return false;
    }
}

void PlayTool::wheel(int clicks)
{
    turn(m_context.document.state().adjusting ? clicks : -clicks);
}

} // namespace t5::ui
