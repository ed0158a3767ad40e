#include "ui/inspector/playback.h"

namespace t5::ui {

Playback::Playback()
    : m_recording(std::make_unique<Recording>(Panel(), m_baud)),
      m_tick([this] { tick(); }, std::chrono::milliseconds(25))
{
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

void Playback::startLive(Panel start, int baud)
{
    m_baud = baud;
    m_clock.start();
    replace(std::make_unique<Recording>(std::move(start), baud));
}

void Playback::stopLive()
{
    m_clock.invalidate();
}

void Playback::add(Flow flow, ByteView bytes)
{
    if (!isLive())
        return;
    m_recording->append(flow, bytes, Duration(m_clock.nsecsElapsed()));
    if (m_recording->isFull()) {
        startLive(m_recording->latest(), m_baud);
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
    if (isLive()) {
        m_recording->advanceTo(Duration(m_clock.nsecsElapsed()));
        if (m_recording->latest().timeToNextAnimationFrame())
            m_tick.request();
    }
    Q_EMIT grew();
    if (isAtEnd())
        Q_EMIT moved();
}

} // namespace t5::ui
