#include "ui/editors/slot_grid.h"

#include "engine/diagnostics/tr.h"
#include "ui/document/insertion.h"

#include <QCoreApplication>
#include <QDrag>
#include <QDropEvent>
#include <QMimeData>
#include <QPainter>
#include <QTimer>
#include <QUrl>

namespace t5::ui {
namespace {
constexpr auto ownMimeType = "application/x-t5studio-slots";

} // namespace

SlotGrid::SlotGrid(std::function<QStringList()> filesToDrag) : m_filesToDrag(std::move(filesToDrag))
{
    setAccessibleName(Tr::tr("Icon slots"));
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragDrop);
    setDropIndicatorShown(false);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

IconNumbers SlotGrid::selectedNumbers() const
{
    IconNumbers numbers;
    for (const QModelIndex& index : selectedIndexes())
        numbers.insert(index.row());
    return numbers;
}

void SlotGrid::selectNumbers(const IconNumbers& numbers)
{
    QItemSelection selection;
    for (const int number : numbers)
        selection.select(model()->index(number, 0), model()->index(number, 0));
    if (!numbers.empty())
        selectionModel()->setCurrentIndex(model()->index(*numbers.begin(), 0),
                                          QItemSelectionModel::NoUpdate);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

QByteArray SlotGrid::identity() const
{
    return QByteArray::number(QCoreApplication::applicationPid()) + ' ' +
           QByteArray::number(reinterpret_cast<quintptr>(this));
}

QMimeData* SlotGrid::dragData() const
{
    auto* dragged = new QMimeData;
    dragged->setData(ownMimeType, identity());
    QList<QUrl> urls;
    for (const QString& path : m_filesToDrag())
        urls << QUrl::fromLocalFile(path);
    dragged->setUrls(urls);
    return dragged;
}

void SlotGrid::startDrag(Qt::DropActions /*actions*/)
{
    QMimeData* dragged = dragData();
    auto* drag = new QDrag(this);
    drag->setMimeData(dragged);
    drag->setPixmap(viewport()->grab(visualRect(currentIndex())));
    if (!dragged->urls().isEmpty())
        drag->exec(Qt::CopyAction);
    drag->deleteLater();
}

void SlotGrid::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(canInsert(*event->mimeData()) &&
                       !localFilesIn(*event->mimeData()).isEmpty());
}

void SlotGrid::dragMoveEvent(QDragMoveEvent* event)
{
    // For scrolling at the edges.
    TileList::dragMoveEvent(event);
    markTarget(indexAt(event->position().toPoint()));
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(m_target.isValid());
}

void SlotGrid::dragLeaveEvent(QDragLeaveEvent* event)
{
    TileList::dragLeaveEvent(event);
    markTarget({});
}

void SlotGrid::dropEvent(QDropEvent* event)
{
    stopAutoScroll();
    markTarget({});
    const int number = indexAt(event->position().toPoint()).row();
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(number >= 0);
    if (number < 0)
        return;
    // Either may open a dialog, which has to wait until the drop is over.
    if (event->mimeData()->data(ownMimeType) == identity())
        QTimer::singleShot(
            0, this, [this, distance = number - currentIndex().row()] { Q_EMIT moved(distance); });
    else
        QTimer::singleShot(0, this, [this, number, paths = localFilesIn(*event->mimeData())] {
            Q_EMIT filesDropped(paths, number);
        });
}

void SlotGrid::markTarget(const QModelIndex& target)
{
    m_target = target;
    viewport()->update();
}

void SlotGrid::paintEvent(QPaintEvent* event)
{
    TileList::paintEvent(event);
    if (m_target.isValid()) {
        QPainter painter(viewport());
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRect(visualRect(m_target).adjusted(1, 1, -1, -1));
    }
}

} // namespace t5::ui
