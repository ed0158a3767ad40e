#include "ui/docks/layer_panel.h"

#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace t5::ui {

LayerPanel::LayerPanel(Document& document)
    : m_document(document), m_model(new LayerModel(document, this)),
      m_refresh([this] { refresh(); })
{
    setAccessibleName(Tr::tr("Layers"));
    setModel(m_model);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setIconSize({16, 16});
    setSelectionMode(ExtendedSelection);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked);
    setExpandsOnDoubleClick(false);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setDefaultSectionSize(24);
    header()->setSectionResizeMode(LayerModel::NameColumn, QHeaderView::Stretch);
    showWhenEmpty(this, Tr::tr("This screen is empty. Click an element above to add it."));

    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_expanded.insert(m_model->elementAt(index).id); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expanded.erase(m_model->elementAt(index).id); });
    m_refresh.follow(&document, &Document::changed, &Document::selectionChanged);
}

void LayerPanel::renameSelected()
{
    refresh();
    if (const QModelIndexList rows = selectionModel()->selectedRows(); !rows.isEmpty())
        edit(rows.front());
}

void LayerPanel::refresh()
{
    if (m_document.inGesture())
        return;
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const int scrolled = verticalScrollBar()->value();
    m_model->refresh();
    for (const ElementId group : ElementIds(m_expanded))
        expand(m_model->indexOf(group));
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    showSelection();
}

void LayerPanel::showSelection()
{
    const ElementIds& wanted = m_document.selection().elements;
    ElementIds shown;
    for (const QModelIndex& index : selectedIndexes())
        shown.insert(m_model->elementAt(index).id);
    if (shown == wanted)
        return;

    QItemSelection selection;
    for (const ElementId id : wanted) {
        const QModelIndex index = m_model->indexOf(id);
        selection.select(index, index.siblingAtColumn(LayerModel::ColumnCount - 1));
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!selection.isEmpty()) {
        selectionModel()->setCurrentIndex(selection.front().topLeft(),
                                          QItemSelectionModel::NoUpdate);
        scrollTo(currentIndex());
    }
}

void LayerPanel::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTreeView::selectionChanged(selected, deselected);
    if (m_isRefreshing)
        return;
    ElementIds ids;
    for (const QModelIndex& index : selectionModel()->selectedIndexes())
        ids.insert(m_model->elementAt(index).id);
    m_document.select({ids});
}

bool LayerPanel::toggleAt(QPoint position)
{
    const QModelIndex index = indexAt(position);
    if (!index.isValid() || index.column() == LayerModel::NameColumn)
        return false;
    const Element& element = m_model->elementAt(index);
    const bool isEye = index.column() == LayerModel::HiddenColumn;
    m_document.edit(isEye ? Tr::tr("Hide or show") : Tr::tr("Lock or unlock"), [&](Draft& draft) {
        editElements(draft.elements(), {element.id},
                     [isEye](Element& each) { (isEye ? each.hidden : each.locked) ^= true; });
    });
    return true;
}

void LayerPanel::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !toggleAt(event->pos()))
        QTreeView::mousePressEvent(event);
}

void LayerPanel::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !toggleAt(event->pos()))
        QTreeView::mouseDoubleClickEvent(event);
}

} // namespace t5::ui
