#include "ui/inspector/playback.h"

#include "engine/t5uic1/emulator/panel.h"

namespace t5::ui {

Playback::Playback()
    : m_recording(std::make_unique<Recording>(Panel(), m_baud)),
      m_tick([this] { tick(); }, std::chrono::milliseconds(25))
{
    m_wake.setSingleShot(true);
    connect(&m_wake, &QTimer::timeout, this, &Playback::tick);
}

void Playback::replace(std::unique_ptr<Recording> recording)
{
    const auto old = std::exchange(m_recording, std::move(recording));
    m_position.reset();
    Q_EMIT replaced(m_recording.get());
    Q_EMIT moved();
}

void Playback::show(std::unique_ptr<Recording> recording)
{
    stopLive();
    replace(std::move(recording));
}

void Playback::startLive(AnyDevice start, int baud)
{
    m_baud = baud;
    m_isAlone = false;
    m_clock.start();
    startAfresh(std::move(start));
}

void Playback::startAlone(AnyDevice start)
{
    const int baud = start->baud();
    startLive(std::move(start), baud);
    m_isAlone = true;
}

void Playback::goOnAlone()
{
    if (!isLive()) {
        m_start =
            m_recording->size() > 0 ? (*m_recording)[m_recording->size() - 1].time : Duration{};
        m_reached = m_start;
        m_clock.start();
        std::ignore = m_recording->takeReplies();
    }
    m_isAlone = true;
    m_tick.request();
}

void Playback::startAfresh(AnyDevice start)
{
    m_start = m_reached = {};
    if (isLive())
        m_clock.start();
    replace(std::make_unique<Recording>(std::move(start), m_baud));
    m_tick.request();
}

void Playback::stopLive()
{
    m_clock.invalidate();
    m_isAlone = false;
}

void Playback::setSeen(bool isSeen)
{
    m_isSeen = isSeen;
    m_tick.request();
}

void Playback::setWired(bool isWired)
{
    m_isWired = isWired;
    m_tick.request();
}

Duration Playback::now()
{
    // If this machine cannot keep up with a program, the panel's time falls behind.
    constexpr Duration longestStride = std::chrono::milliseconds(100);
    const Duration elapsed(m_clock.nsecsElapsed());
    if (m_recording->latest().runsProgram())
        m_start = std::min(m_start, m_reached + longestStride - elapsed);
    return m_reached = m_start + elapsed;
}

void Playback::operate(ByteView operation)
{
    if (isLive())
        m_recording->advanceTo(now());
    m_recording->operate(operation);
    tick();
}

void Playback::add(Flow flow, ByteView bytes)
{
    if (!isLive())
        return;
    m_recording->append(flow, bytes, now());
    if (m_recording->isFull()) {
        startAfresh(m_recording->latest());
        Q_EMIT wrapped();
    }
    m_tick.request();
}

void Playback::addToRecording(ByteView bytes)
{
    m_recording->append(bytes);
    m_position.reset();
    tick();
}

void Playback::seek(std::size_t position)
{
    const auto wanted = position < m_recording->size() ? std::optional(position) : std::nullopt;
    if (std::exchange(m_position, wanted) != wanted)
        Q_EMIT moved();
}

void Playback::tick()
{
    if (isLive() && (m_isSeen || m_isWired || !m_isAlone)) {
        m_recording->advanceTo(now());
        if (m_isAlone)
            m_recording->append(Flow::FromPanel, m_recording->takeReplies(), now());
        const Device& panel = m_recording->latest();
        constexpr Duration never = Duration::max();
        const Duration wait = std::min(panel.timeToNextAnimationFrame().value_or(never),
                                       panel.timeToNextReply().value_or(never));
        if (wait != never)
            m_wake.start(std::max(std::chrono::ceil<std::chrono::milliseconds>(wait),
                                  std::chrono::milliseconds(20)));
    }
    Q_EMIT grew();
    if (isAtEnd())
        Q_EMIT moved();
}

} // namespace t5::ui
