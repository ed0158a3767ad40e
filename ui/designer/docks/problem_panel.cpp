#include "ui/designer/docks/problem_panel.h"

#include "engine/bundle/project_check.h"
#include "engine/support/qt_bytes.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QDir>

namespace t5::ui {

ProblemPanel::ProblemPanel(Document& document, const Analysis& analysis)
    : m_document(document), m_analysis(analysis)
{
    setAccessibleName(Tr::tr("Problems"));
    setFrameShape(NoFrame);
    setWordWrap(true);
    setResizeMode(Adjust);
    setSpacing(1);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    showWhenEmpty(this, Tr::tr("No problems."));
    connect(&analysis, &Analysis::updated, this, &ProblemPanel::refresh);
    connect(this, &QListWidget::itemClicked, this, &ProblemPanel::reveal);
    connect(this, &QListWidget::itemActivated, this, &ProblemPanel::reveal);
}

void ProblemPanel::hideWhileEmpty()
{
    setFixedHeight(4 * fontMetrics().height());
    setFrameShape(StyledPanel);
    connect(&m_analysis, &Analysis::updated, this, [this] { setVisible(count() > 0); });
    hide();
}

void ProblemPanel::refresh()
{
    // More would only be slow: errors come first, and the rest show as those are fixed.
    constexpr std::size_t mostListed = 500;
    Problems listed = m_analysis.problems();
    listed.resize(std::min(listed.size(), mostListed));
    while (count() > std::ssize(listed))
        delete takeItem(count() - 1);

    int index = 0;
    for (const Diagnostic& diagnostic : spelledOut(listed, m_analysis.project())) {
        QListWidgetItem* entry = index < count() ? item(index) : new QListWidgetItem(this);
        const QString file = diagnostic.file.isEmpty()
                                 ? QString()
                                 : fill(" (%1)", QDir::toNativeSeparators(diagnostic.file));
        entry->setIcon(icon(diagnostic.code.severity));
        entry->setText(diagnostic.message + file);
        entry->setToolTip(toQString(diagnostic.code.name));
        ++index;
    }
    scheduleDelayedItemsLayout();
}

void ProblemPanel::reveal(const QListWidgetItem* clicked)
{
    const Place place = m_analysis.problems().at(static_cast<std::size_t>(row(clicked))).place;
    m_document.reveal(place);
    Q_EMIT revealed(place);
}

} // namespace t5::ui
