#pragma once

#include "ui/canvas/canvas.h"
#include "ui/document/analysis.h"

class QLabel;
class QToolButton;

namespace t5::ui {

/// For the status bar: the pixel under the pointer, the selection's box, the zoom and the problems.
class StatusReadout : public QWidget {
    Q_OBJECT

public:
    StatusReadout(Document& document, const Analysis& analysis, Canvas& canvas);

Q_SIGNALS:
    void problemsRequested();

private:
    void showPixel(std::optional<Point> pixel, const QImage& screen);
    void showSelection(const Document& document);
    void showProblems(const Problems& problems);

    QLabel* m_swatch;
    QLabel* m_pixel;
    QLabel* m_selection;
    QLabel* m_zoom;
    QToolButton* m_problems;
    Deferred m_refreshSelection;
};

} // namespace t5::ui
