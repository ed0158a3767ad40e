#include "ui/window/dock_layout.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QMenu>
#include <QSettings>

namespace t5::ui {
namespace {

constexpr auto stateKey = "window/docks";
/// Raised when docks come or go, so that an older layout is not applied.
constexpr int stateVersion = 1;

QDockWidget* dockOf(QWidget* panel)
{
    while (panel != nullptr && qobject_cast<QDockWidget*>(panel) == nullptr)
        panel = panel->parentWidget();
    return static_cast<QDockWidget*>(panel);
}

} // namespace

DockLayout::DockLayout(QMainWindow& window, const Panels& panels)
    : m_window(window), m_panels(panels), m_state(QSettings().value(stateKey).toByteArray())
{
    const auto add = [this](const char* name, const QString& title, QWidget* panel) {
        auto* dock = m_docks.emplace_back(new QDockWidget(title, &m_window));
        dock->setObjectName(name);
        dock->setWidget(panel);
        m_window.addDockWidget(Qt::LeftDockWidgetArea, dock);
        dock->hide();
    };
    add("screens", Tr::tr("Screens"), panels.screens);
    add("elements", Tr::tr("Elements"), panels.palette);
    add("layers", Tr::tr("Layers"), panels.layers);
    add("properties", Tr::tr("Properties"), panels.properties);
    add("images", Tr::tr("Images"), panels.images);
    add("variables", Tr::tr("Variables"), panels.variables);
    add("colors", Tr::tr("Styles"), panels.colors);
    add("problems", Tr::tr("Problems"), panels.problems);
    add("texts", Tr::tr("Texts"), panels.texts);

    window.setDockNestingEnabled(true);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
}

void DockLayout::setShown(bool shown)
{
    if (std::exchange(m_shown, shown) == shown)
        return;
    if (!shown) {
        m_state = m_window.saveState(stateVersion);
        for (QDockWidget* dock : m_docks)
            dock->hide();
    } else if (!m_window.restoreState(m_state, stateVersion)) {
        reset();
    } else if (!std::exchange(m_wasShown, true) && crowdsTheCanvas()) {
        resetSizes();
    }
    for (QDockWidget* dock : m_docks) {
        if (dock->isFloating())
            fitToScreen(*dock, dock->size());
    }
}

bool DockLayout::crowdsTheCanvas() const
{
    m_window.layout()->activate();
    const QSize left = m_window.centralWidget()->size();
    return left.width() < m_window.width() / 3 || left.height() < m_window.height() / 3;
}

void DockLayout::remember() const
{
    QSettings().setValue(stateKey, m_shown ? m_window.saveState(stateVersion) : m_state);
}

void DockLayout::reset()
{
    for (QDockWidget* dock : m_docks) {
        dock->setFloating(false);
        m_window.removeDockWidget(dock);
    }
    const auto& [screens, palette, layers, properties, images, variables, colors, problems, texts] =
        m_panels;
    m_window.addDockWidget(Qt::LeftDockWidgetArea, dockOf(screens));
    m_window.addDockWidget(Qt::LeftDockWidgetArea, dockOf(palette), Qt::Horizontal);
    m_window.splitDockWidget(dockOf(palette), dockOf(layers), Qt::Vertical);
    m_window.addDockWidget(Qt::RightDockWidgetArea, dockOf(properties));
    m_window.addDockWidget(Qt::RightDockWidgetArea, dockOf(images));
    m_window.tabifyDockWidget(dockOf(images), dockOf(variables));
    m_window.tabifyDockWidget(dockOf(variables), dockOf(colors));
    m_window.addDockWidget(Qt::BottomDockWidgetArea, dockOf(problems));
    m_window.tabifyDockWidget(dockOf(problems), dockOf(texts));
    // The bottom ones open when they are asked for, which leaves a 480-pixel screen its room.
    for (QDockWidget* dock : m_docks)
        dock->setVisible(m_window.dockWidgetArea(dock) != Qt::BottomDockWidgetArea);
    dockOf(images)->raise();
    resetSizes();
}

void DockLayout::resetSizes()
{
    const auto& [screens, palette, layers, properties, images, variables, colors, problems, texts] =
        m_panels;
    const int unit = letterWidth(m_window);
    const int height = m_window.height() - 110;
    const int paletteHeight = std::min(15 * (m_window.fontMetrics().height() + 8) + 26, height / 2);
    m_window.resizeDocks({dockOf(screens), dockOf(palette), dockOf(properties)},
                         {30 * unit, 42 * unit, 50 * unit}, Qt::Horizontal);
    m_window.resizeDocks({dockOf(palette), dockOf(layers), dockOf(properties), dockOf(images)},
                         {paletteHeight, height - paletteHeight, height * 13 / 20, height * 7 / 20},
                         Qt::Vertical);
    m_window.resizeDocks({dockOf(problems), dockOf(texts)}, {height / 6, height / 6}, Qt::Vertical);
}

void DockLayout::addTo(QMenu& menu)
{
    for (QDockWidget* dock : m_docks) {
        const QKeySequence shortcut(Qt::ALT |
                                    static_cast<Qt::Key>(Qt::Key_1 + m_docks.indexOf(dock)));
        menu.addAction(makeAction(&menu, {dock->windowTitle(), {}, {shortcut}}, [dock] {
            raise(dock);
            dock->widget()->setFocus(Qt::TabFocusReason);
        }));
    }
    menu.addSeparator();
    menu.addAction(makeAction(&menu, {Tr::tr("&Reset layout")}, [this] { reset(); }));
}

void DockLayout::raise(QWidget* panel)
{
    QDockWidget* dock = dockOf(panel);
    dock->show();
    dock->raise();
}

} // namespace t5::ui
