#pragma once

#include "ui/canvas/canvas.h"

class QMenu;
class QToolBar;

namespace t5::ui {

/// Zoom, the canvas's aids, the preview language and Play mode. The aids are remembered.
class ViewActions : public QObject {
    Q_OBJECT

public:
    ViewActions(Document& document, Canvas& canvas);

    void addViewTo(QMenu& menu) const;
    void addPlayTo(QMenu& menu) const;
    void addTo(QToolBar& bar);

private:
    void addAids();
    void addPlay();
    void askForGridSize();

    Document& m_document;
    Canvas& m_canvas;
    QList<QAction*> m_zoom;
    QList<QAction*> m_aids;
    QList<QAction*> m_play;
};

} // namespace t5::ui
