#include "ui/designer/status_readout.h"

#include "engine/pixels/qt_images.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace t5::ui {

StatusReadout::StatusReadout(Document& document, const Analysis& analysis, Canvas& canvas)
    : m_swatch(plainLabel()), m_pixel(plainLabel()), m_selection(plainLabel()),
      m_zoom(plainLabel()), m_problems(new QToolButton),
      m_refreshSelection([this, &document] { showSelection(document); })
{
    // Fixed widths, so that the bar is not laid out again at every move of the pointer.
    const auto reserve = [this](QLabel* label, const QString& widest) {
        label->setFixedWidth(fontMetrics().horizontalAdvance(widest));
    };
    m_swatch->setFixedSize(14, 14);
    reserve(m_pixel, "0000, 0000   #DDDDDD   0xDDDD");
    reserve(m_selection, "0000, 0000   0000 x 0000");
    reserve(m_zoom, "00000%");
    m_pixel->setObjectName("pixel");
    m_pixel->setToolTip(Tr::tr("The pixel under the pointer, and its colour"));
    m_selection->setToolTip(Tr::tr("The position and size of the selection"));
    m_problems->setAutoRaise(true);
    m_problems->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_swatch, m_pixel, m_selection, m_zoom, m_problems})
        layout->addWidget(part);

    connect(&canvas, &Canvas::pointerMoved, this, [this, &canvas](std::optional<Point> pixel) {
        showPixel(pixel, canvas.feed().image());
    });
    connect(&canvas, &Canvas::zoomChanged, this, [this, &canvas] {
        m_zoom->setText(fill("%1%", qRound(canvas.view().zoom * canvas.view().shrink * 100)));
    });
    connect(&analysis, &Analysis::updated, this,
            [this, &analysis] { showProblems(analysis.problems()); });
    connect(m_problems, &QToolButton::clicked, this, &StatusReadout::problemsRequested);
    m_refreshSelection.follow(&document, &Document::changed, &Document::selectionChanged);
}

void StatusReadout::showPixel(std::optional<Point> pixel, const QImage& screen)
{
    m_swatch->clear();
    if (!pixel) {
        m_pixel->clear();
    } else if (!screen.valid(pixel->x, pixel->y)) {
        m_pixel->setText(fill("%1, %2", pixel->x, pixel->y));
    } else {
        const Color color = toColor(screen.pixelColor(pixel->x, pixel->y));
        m_swatch->setPixmap(swatch(color).pixmap(m_swatch->size(), devicePixelRatio()));
        m_pixel->setText(fill("%1, %2   %3   %4", pixel->x, pixel->y, ColorValue{color}.toString(),
                              toQString(toHex(color))));
    }
}

void StatusReadout::showSelection(const Document& document)
{
    const Rect box = document.scene().boundsOf(document.selectedElements());
    m_selection->setText(
        box.isEmpty() ? QString()
                      : fill("%1, %2   %3 × %4", box.left, box.top, box.width(), box.height()));
}

void StatusReadout::showProblems(const Problems& problems)
{
    // They are sorted with the gravest first.
    m_problems->setIcon(problems.empty() ? icon("ok")
                                         : icon(problems.front().diagnostic.code.severity));
    m_problems->setText(problems.empty() ? Tr::tr("No problems")
                                         : fill(Tr::tr("Problems: %1"), problems.size()));
}

} // namespace t5::ui
