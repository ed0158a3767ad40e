#pragma once

#include <QByteArray>
#include <QList>

class QDockWidget;
class QMainWindow;
class QMenu;
class QWidget;

namespace t5::ui {

/// The window's docks: where they start out, and where the user left them.
class DockLayout {
public:
    struct Panels {
        QWidget* screens;
        QWidget* palette;
        QWidget* layers;
        QWidget* properties;
        QWidget* images;
        QWidget* variables;
        QWidget* colors;
        QWidget* problems;
        QWidget* texts;
    };

    DockLayout(QMainWindow& window, const Panels& panels);

    /// The welcome page has none. They come back as they were.
    void setShown(bool shown);
    /// Writes the layout to the settings.
    void remember() const;
    void reset();
    /// An entry for each dock that brings it to the front and gives it the focus.
    void addTo(QMenu& menu);

    /// Brings the dock that holds `panel` to the front.
    static void raise(QWidget* panel);

private:
    void resetSizes();
    /// As a layout does that was made on a larger screen.
    [[nodiscard]] bool crowdsTheCanvas() const;

    QMainWindow& m_window;
    Panels m_panels;
    QList<QDockWidget*> m_docks;
    QByteArray m_state;
    bool m_shown = false;
    bool m_wasShown = false;
};

} // namespace t5::ui
