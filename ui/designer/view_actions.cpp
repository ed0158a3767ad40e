#include "ui/designer/view_actions.h"

#include "ui/appearance/icons.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace t5::ui {
namespace {

constexpr auto gridSizeKey = "view/gridSize";
constexpr int minGridSize = 2;
constexpr int maxGridSize = 128;

} // namespace

ViewActions::ViewActions(Document& document, Canvas& canvas)
    : m_document(document), m_canvas(canvas)
{
    m_zoom = {
        makeAction(this, {Tr::tr("Zoom &out"), "zoom-out", {QKeySequence::ZoomOut}},
                   [&canvas] { canvas.zoomBy(-1); }),
        makeAction(
            this,
            {Tr::tr("Zoom &in"), "zoom-in", {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}},
            [&canvas] { canvas.zoomBy(1); }),
        makeAction(this, {Tr::tr("Zoom to &fit"), "zoom-fit", {Qt::CTRL | Qt::Key_0}},
                   [&canvas] { canvas.zoomToFit(); }),
        makeAction(this, {Tr::tr("&Actual size"), {}, {Qt::CTRL | Qt::Key_1}},
                   [&canvas] { canvas.setZoom(1); })};
    addAids();
    addPlay();
}

void ViewActions::addAids()
{
    CanvasOptions options;
    options.snap.gridSize = std::clamp(
        QSettings().value(gridSizeKey, options.snap.gridSize).toInt(), minGridSize, maxGridSize);
    const auto aid = [&](const ActionSpec& spec, const QString& key,
                         bool& (*flagOf)(CanvasOptions&)) {
        flagOf(options) = QSettings().value(key, flagOf(options)).toBool();
        m_aids << makeToggle(this, spec, flagOf(options), [this, key, flagOf](bool on) {
            CanvasOptions changed = m_canvas.options();
            flagOf(changed) = on;
            m_canvas.setOptions(changed);
            QSettings().setValue(key, on);
        });
        m_aids.back()->setIconVisibleInMenu(false);
    };
    aid({Tr::tr("Snap to &elements"), "magnet"}, "view/snapToElements",
        [](CanvasOptions& o) -> bool& { return o.snap.toElements; });
    aid({Tr::tr("Snap to &grid"), "grid", {Qt::CTRL | Qt::Key_Apostrophe}}, "view/snapToGrid",
        [](CanvasOptions& o) -> bool& { return o.snap.toGrid; });
    aid({Tr::tr("G&uides"), {}, {Qt::CTRL | Qt::Key_Semicolon}}, "view/guides",
        [](CanvasOptions& o) -> bool& { return o.guides; });
    aid({Tr::tr("&Rulers"), {}, {Qt::CTRL | Qt::Key_R}}, "view/rulers",
        [](CanvasOptions& o) -> bool& { return o.rulers; });
    aid({Tr::tr("&Pixel grid when zoomed in")}, "view/pixelGrid",
        [](CanvasOptions& o) -> bool& { return o.pixelGrid; });
    m_aids << makeAction(this, {Tr::tr("Grid &size…")}, [this] { askForGridSize(); });
    m_canvas.setOptions(options);
}

void ViewActions::askForGridSize()
{
    CanvasOptions options = m_canvas.options();
    options.snap.gridSize =
        askForNumber(&m_canvas, Tr::tr("Grid size"), Tr::tr("Pixels between grid lines:"),
                     options.snap.gridSize, {minGridSize, maxGridSize})
            .value_or(options.snap.gridSize);
    m_canvas.setOptions(options);
    QSettings().setValue(gridSizeKey, options.snap.gridSize);
}

void ViewActions::addPlay()
{
    QAction* play = makeToggle(this, {Tr::tr("&Play"), "play", {Qt::Key_F5}}, false,
                               [this](bool on) { m_canvas.setPlaying(on); });
    connect(&m_canvas, &Canvas::playingChanged, play, [play](bool playing) {
        play->setChecked(playing);
        play->setIcon(icon(playing ? "stop" : "play"));
        play->setIconText(playing ? Tr::tr("Stop") : Tr::tr("Play"));
    });
    m_play = {play, makeToggle(this, {Tr::tr("Play at the &real panel's speed"), "timer"}, false,
                               [this](bool on) { m_canvas.feed().setRealSpeed(on); })};
    connect(&m_document, &Document::changed, this,
            [this] { m_play.back()->setVisible(!m_document.project().panel.isT5l()); });
    for (QAction* action : m_play)
        action->setIconVisibleInMenu(false);
}

void ViewActions::addViewTo(QMenu& menu) const
{
    menu.addActions(m_zoom);
    menu.addSeparator();
    menu.addActions(m_aids);
}

void ViewActions::addPlayTo(QMenu& menu) const
{
    menu.addActions(m_play);
}

void ViewActions::addTo(QToolBar& bar)
{
    bar.addActions(m_zoom.mid(0, 3) + m_aids.mid(0, 2));
    bar.addSeparator();
    addWithCaption(bar, m_play.front());
    bar.addAction(m_play.back());

    auto* languages = new QComboBox;
    languages->setAccessibleName(Tr::tr("Preview language"));
    languages->setToolTip(languages->accessibleName());
    languages->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(languages, &QComboBox::activated, this, [this, languages](int index) {
        ScreenState state = m_document.state();
        state.language = index == 0 ? QString() : languages->currentText();
        m_document.setState(state);
    });
    QAction* holder = bar.addWidget(languages);
    holder->setVisible(false);
    connect(&m_document, &Document::changed, languages,
            [this, languages, holder, listed = QStringList()]() mutable {
                if (const QStringList& all = m_document.project().languages;
                    std::exchange(listed, all) != all) {
                    languages->clear();
                    languages->addItems(all);
                    holder->setVisible(all.size() > 1);
                }
                languages->setCurrentIndex(
                    std::max(0, static_cast<int>(listed.indexOf(m_document.state().language))));
            });
}

} // namespace t5::ui
