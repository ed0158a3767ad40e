#pragma once

#include "engine/t5l/host/rehearsal.h"
#include "engine/t5uic1/compile/preview.h"
#include "ui/document/document.h"

#include <QElapsedTimer>
#include <QImage>
#include <QTimer>

namespace t5::ui {

/// The emulated panel behind the canvas. It is sent an update for each change of the document.
class PanelFeed : public QObject {
    Q_OBJECT

public:
    explicit PanelFeed(Document& document);

    /// Exactly what the emulator shows. While a T5L's set is being built, a sketch.
    [[nodiscard]] const QImage& image() const { return m_image; }

    /// Time passes only while playing. Otherwise animations rest on their first frame.
    void setPlaying(bool playing);
    /// While playing, each frame then takes as long as on the wire and in a real panel.
    void setRealSpeed(bool realSpeed) { m_realSpeed = realSpeed; }

Q_SIGNALS:
    void updated();

private:
    void follow();
    void tick();
    void tickT5l();
    void touch(TouchPhase phase, Point point);
    void feedNextFrame(Panel& panel);

    Document& m_document;
    std::shared_ptr<const BuiltAssets> m_assets;
    /// Null for a T5L.
    std::unique_ptr<Preview> m_preview;
    /// Null unless a T5L's set is up to date.
    std::unique_ptr<t5l::Rehearsal> m_rehearsal;
    QImage m_image;
    bool m_playing = false;
    bool m_realSpeed = false;

    /// Bytes that are still on their way, and how long the panel needs for those that arrived.
    Bytes m_pending;
    Duration m_busyFor{};
    bool m_isStale = false;
    QElapsedTimer m_clock;
    QTimer m_timer;
};

} // namespace t5::ui
