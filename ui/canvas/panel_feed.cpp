#include "ui/canvas/panel_feed.h"

#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/drawing.h"

namespace t5::ui {

PanelFeed::PanelFeed(Document& document) : m_document(document)
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_clock.start();
    connect(&m_timer, &QTimer::timeout, this, &PanelFeed::tick);
    connect(&document, &Document::changed, this, &PanelFeed::follow);
    connect(&document, &Document::touched, this, &PanelFeed::touch);
    follow();
}

void PanelFeed::setPlaying(bool playing)
{
    m_playing = playing;
    m_assets.reset();
    follow();
}

void PanelFeed::follow()
{
    const PanelSettings& panel = m_document.project().panel;
    const bool isNew = std::exchange(m_assets, m_document.assets()) != m_assets;
    // The assets can lag behind a change of the family.
    if (panel.isT5l() || m_assets->own) {
        m_preview.reset();
        if (isNew)
            m_rehearsal.reset();
    } else if (isNew || !m_preview) {
        m_preview = std::make_unique<Preview>(*m_assets, panel);
        m_rehearsal.reset();
        m_pending.clear();
        m_busyFor = {};
    }
    m_isStale = true;
    tick();
}

void PanelFeed::touch(TouchPhase phase, Point point)
{
    if (!m_rehearsal)
        return;
    const t5l::Heard heard = m_rehearsal->touch(phase, point);
    m_document.showPage(heard.position.page, heard.position.state);
    for (const QString& event : heard.told)
        Q_EMIT m_document.hostTold(event);
    tick();
}

void PanelFeed::tickT5l()
{
    const Duration elapsed(m_clock.nsecsElapsed());
    m_clock.start();
    m_timer.stop();
    const auto build = t5l::Build::in(*m_assets);
    const bool isInTheSet =
        build && build->card && !m_document.isBuilding() && !m_document.inGesture() &&
        m_document.pageRef().kind == PageRef::Kind::Screen && m_document.state().revealed.empty();
    if (!isInTheSet) {
        m_rehearsal.reset();
        m_image = toQImage(t5l::sketch(m_document.page(), m_document.scene(),
                                       build ? build->pixels : t5l::Pixels()));
    } else {
        if (!m_rehearsal)
            m_rehearsal = std::make_unique<t5l::Rehearsal>(build);
        else if (m_playing)
            m_rehearsal->panel().advance(elapsed);
        m_rehearsal->show({m_document.pageRef(), m_document.state()});
        m_image = toQImage(m_rehearsal->panel().screen());
        if (const auto wait = m_rehearsal->panel().timeToNextAnimationFrame(); wait && m_playing)
            m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(*wait));
    }
    Q_EMIT updated();
}

void PanelFeed::tick()
{
    if (!m_preview) {
        tickT5l();
        return;
    }
    Panel& panel = m_preview->panel();
    const Duration elapsed(m_clock.nsecsElapsed());
    m_clock.start();
    if (m_playing)
        panel.advance(elapsed);
    const bool wasIdle = m_pending.empty() && m_busyFor <= Duration{};
    const bool paced = m_playing && m_realSpeed;
    m_busyFor = wasIdle || !paced ? Duration{} : m_busyFor - elapsed;

    // What a slow command draws shows when it is done, so the image is taken before each frame.
    bool hasImage = false;
    while (m_busyFor <= Duration{}) {
        // As firmware would, it skips to the newest state once the panel has caught up.
        if (m_pending.empty() && std::exchange(m_isStale, false))
            m_pending = m_preview->updateBytes(drawPage(m_document.page(), m_document.scene()));
        if (m_pending.empty() || paced) {
            m_image = toQImage(panel.screen());
            hasImage = true;
        }
        if (m_pending.empty())
            break;
        if (paced)
            feedNextFrame(panel);
        else
            panel.feed(std::exchange(m_pending, {}));
    }
    std::ignore = panel.takeReplies();

    auto wait = m_playing ? panel.timeToNextAnimationFrame() : std::nullopt;
    if (m_busyFor > Duration{})
        wait = std::max<Duration>(m_busyFor, std::chrono::milliseconds(10));
    if (wait)
        m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(*wait));
    else
        m_timer.stop();
    if (hasImage)
        Q_EMIT updated();
}

void PanelFeed::feedNextFrame(Panel& panel)
{
    const auto end = std::ranges::search(m_pending, frameTail).end();
    const ByteView frame(m_pending.begin(), end);
    const Duration before = panel.busyTime();
    panel.feed(frame);
    // The next frame arrives while this one is drawn, so the slower of the two sets the pace.
    m_busyFor += std::max(transferTime(frame.size(), m_document.project().panel.baud),
                          panel.busyTime() - before);
    m_pending.erase(m_pending.begin(), end);
}

} // namespace t5::ui
