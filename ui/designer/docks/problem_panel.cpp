#include "ui/designer/docks/problem_panel.h"

#include "engine/bundle/project_check.h"
#include "engine/support/qt_bytes.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QDir>
#include <QHeaderView>

namespace t5::ui {

ProblemPanel::ProblemPanel(Document& document, const Analysis& analysis)
    : m_document(document), m_analysis(analysis)
{
    setAccessibleName(Tr::tr("Problems"));
    setFrameShape(NoFrame);
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setWordWrap(true);
    setColumnWidth(0, 190);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    showWhenEmpty(this, Tr::tr("No problems."));
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    connect(&analysis, &Analysis::updated, this, &ProblemPanel::refresh);
    connect(this, &QTreeWidget::itemClicked, this, &ProblemPanel::reveal);
    connect(this, &QTreeWidget::itemActivated, this, &ProblemPanel::reveal);
}

void ProblemPanel::refresh()
{
    // More would only be slow: errors come first, and the rest show as those are fixed.
    constexpr std::size_t mostListed = 500;
    const Problems& problems = m_analysis.problems();
    const auto listed = static_cast<int>(std::min(problems.size(), mostListed));
    while (topLevelItemCount() > listed)
        delete takeTopLevelItem(listed);
    for (int i = 0; i < listed; ++i) {
        const auto& [diagnostic, place] = problems[static_cast<std::size_t>(i)];
        QTreeWidgetItem* row =
            i < topLevelItemCount() ? topLevelItem(i) : new QTreeWidgetItem(this);
        const QString where = describePlace(place, m_analysis.project());
        const QString file = diagnostic.file.isEmpty()
                                 ? QString()
                                 : QDir::toNativeSeparators(diagnostic.file) + ": ";
        row->setIcon(0, icon(diagnostic.code.severity));
        row->setText(0, where.isEmpty() ? Tr::tr("project") : where);
        row->setText(1, file + diagnostic.message);
        row->setToolTip(0, asToolTip(row->text(0)));
        row->setToolTip(1,
                        asToolTip(fill("%1 [%2]", row->text(1), toQString(diagnostic.code.name))));
    }
}

void ProblemPanel::reveal(QTreeWidgetItem* row)
{
    const auto index = static_cast<std::size_t>(indexOfTopLevelItem(row));
    m_document.reveal(m_analysis.problems().at(index).place);
    Q_EMIT revealed();
}

} // namespace t5::ui
