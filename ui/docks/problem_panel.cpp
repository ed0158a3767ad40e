#include "ui/docks/problem_panel.h"

#include "engine/design/edit/cures.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

#include <QDir>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace t5::ui {
namespace {

/// Puts a row's button at its right, and wraps the text beside it.
class CureDelegate : public QStyledItemDelegate {
public:
    explicit CureDelegate(QListWidget* list) : QStyledItemDelegate(list), m_list(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        QStyleOptionViewItem beside = option;
        beside.rect.setWidth(option.rect.width() - buttonSize(index).width());
        QStyledItemDelegate::paint(painter, beside, index);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override
    {
        QStyleOptionViewItem beside = option;
        const QSize button = buttonSize(index);
        beside.rect.setWidth(m_list->viewport()->width() - 2 * m_list->spacing() - button.width());
        return {0,
                std::max(QStyledItemDelegate::sizeHint(beside, index).height(), button.height())};
    }

    void updateEditorGeometry(QWidget* button, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override
    {
        button->setGeometry(QStyle::alignedRect(option.direction, Qt::AlignRight | Qt::AlignVCenter,
                                                buttonSize(index), option.rect));
    }

private:
    [[nodiscard]] QSize buttonSize(const QModelIndex& index) const
    {
        const QWidget* button = m_list->indexWidget(index);
        return button != nullptr ? button->sizeHint() : QSize(0, 0);
    }

    QListWidget* m_list;
};

} // namespace

ProblemPanel::ProblemPanel(Document& document, const Analysis& analysis)
    : m_document(document), m_analysis(analysis)
{
    setAccessibleName(Tr::tr("Problems"));
    setItemDelegate(new CureDelegate(this));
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
        offerCure(entry, listed[static_cast<std::size_t>(index++)]);
    }
    scheduleDelayedItemsLayout();
}

void ProblemPanel::offerCure(QListWidgetItem* entry, const Problem& problem)
{
    const auto cure =
        cureFor(problem, m_analysis.project(), *m_document.assets(), m_document.images());
    if (!cure) {
        removeItemWidget(entry);
        return;
    }
    auto* button = static_cast<QPushButton*>(itemWidget(entry));
    if (button == nullptr)
        setItemWidget(entry, button = new QPushButton);
    button->setText(cure->title);
    button->setAccessibleName(cure->title);
    disconnect(button, &QPushButton::clicked, this, nullptr);
    connect(button, &QPushButton::clicked, this, [this, problem] {
        // The list is a moment behind the project.
        if (const auto now =
                cureFor(problem, m_document.project(), *m_document.assets(), m_document.images()))
            m_document.edit(now->title, [&](Draft& draft) { draft.project = now->cured; });
    });
}

void ProblemPanel::reveal(const QListWidgetItem* clicked)
{
    const Place place = m_analysis.problems().at(static_cast<std::size_t>(row(clicked))).place;
    m_document.reveal(place);
    Q_EMIT revealed(place);
}

} // namespace t5::ui
