#pragma once

#include "engine/link/inspect/recording.h"
#include "ui/jobs/deferred.h"

#include <QElapsedTimer>
#include <QObject>

namespace t5::ui {

/// The recording that the inspector shows, and the place in it.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback();

    [[nodiscard]] Recording& recording() { return *m_recording; }
    [[nodiscard]] bool isLive() const { return m_clock.isValid(); }
    [[nodiscard]] bool isAlone() const { return m_isAlone; }

    /// One from a file, shown at its end.
    void show(std::unique_ptr<Recording> recording);
    /// An empty one for a live line, which follows what comes.
    void startLive(AnyDevice start, int baud);
    /// The same for a panel without a host. What it sends is logged.
    void startAlone(AnyDevice start);
    /// Lets the panel of a recording that has ended run on so.
    void goOnAlone();
    /// An empty one that goes on as the last did.
    void startAfresh(AnyDevice start);
    /// See `Device::operate()`.
    void operate(ByteView operation);
    void stopLive();
    /// The time of a panel without a host stands still while it is neither seen nor wired.
    void setSeen(bool isSeen);
    void setWired(bool isWired);
    void add(Flow flow, ByteView bytes);
    /// For one that is not live. It goes to the end.
    void addToRecording(ByteView bytes);

    /// How many entries have been played.
    [[nodiscard]] std::size_t position() const { return m_position.value_or(m_recording->size()); }
    [[nodiscard]] bool isAtEnd() const { return !m_position; }
    /// At the end, it goes on with whatever is added.
    void seek(std::size_t position);

    /// At that place. Valid until the next call or event.
    [[nodiscard]] const Device& panel()
    {
        return m_position ? m_recording->after(*m_position) : m_recording->latest();
    }

Q_SIGNALS:
    /// Before the old recording goes.
    void replaced(t5::Recording* recording);
    void grew();
    /// The place, or what shows there.
    void moved();
    /// A live recording has reached its limit, and has dropped what it had.
    void wrapped();

private:
    void replace(std::unique_ptr<Recording> recording);
    void tick();
    [[nodiscard]] Duration now();

    int m_baud = 115200;
    std::unique_ptr<Recording> m_recording;
    std::optional<std::size_t> m_position;
    QElapsedTimer m_clock;
    /// The recording's time when the clock was started.
    Duration m_start{};
    bool m_isAlone = false;
    bool m_isSeen = true;
    bool m_isWired = false;
    /// What `now()` gave last.
    Duration m_reached{};
    QTimer m_wake;
    Deferred m_tick;
};

} // namespace t5::ui
