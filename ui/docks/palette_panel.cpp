#include "ui/docks/palette_panel.h"

#include "engine/design/elements/shape_types.h"
#include "ui/appearance/icons.h"
#include "ui/document/insertion.h"
#include "ui/widgets/widgets.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace t5::ui {

PalettePanel::PalettePanel(Document& document, Shelf shelf)
    : m_document(document), m_refresh([this] { refresh(); })
{
    setAccessibleName(shelf == Shelf::Common ? Tr::tr("Elements") : Tr::tr("T5L controls"));
    setFrameShape(NoFrame);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setIconSize({18, 18});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    std::vector<t5::Shape> samples;
    for (const ShapeType& type : shapeTypes()) {
        if (type.family != ShapeType::Family::Container)
            samples.push_back(type.sample);
    }
    for (const t5::Shape& sample : shelf == Shelf::Common ? samples : nativeShapes()) {
        m_shapes.push_back(sample.key());
        addItem(new QListWidgetItem(icon(sample.icon()), sample.title()));
        item(count() - 1)
            ->setToolTip(
                fill(Tr::tr("%1: click to add one, or drag it to the canvas"), sample.title()));
    }
    setDragData([this](int row) {
        const auto index = static_cast<std::size_t>(row);
        return index < m_shapes.size() ? shapeMimeData(m_shapes[index])
                                       : itemMimeData({Target::Component, item(row)->text()});
    });
    connect(this, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem* clicked) { add(row(clicked)); });
    if (shelf == Shelf::Common)
        m_refresh.follow(&document, &Document::changed);
}

void PalettePanel::refresh()
{
    const QStringList names = namesOf(m_document.project().components);
    if (std::exchange(m_components, names) == names)
        return;
    while (count() > std::ssize(m_shapes))
        delete takeItem(count() - 1);
    for (const QString& name : names) {
        addItem(new QListWidgetItem(icon("component"), name));
        item(count() - 1)->setToolTip(asToolTip(fill(Tr::tr("Place the component \"%1\""), name)));
        item(count() - 1)->setSizeHint(gridSize());
    }
}

void PalettePanel::add(int row)
{
    clearSelection();
    if (const auto index = static_cast<std::size_t>(row); index < m_shapes.size())
        insertShape(m_document, m_shapes[index], {}, this);
    else
        ui::insertItem(m_document, {Target::Component, item(row)->text()}, {});
    Q_EMIT added();
}

void PalettePanel::startDrag(Qt::DropActions actions)
{
    DragList::startDrag(actions);
    // A row that stayed marked would look like a tool that is still in hand.
    clearSelection();
}

void PalettePanel::resizeEvent(QResizeEvent* event)
{
    // Qt keeps room for the scroll bar whether or not it shows.
    const int room = width() - verticalScrollBar()->sizeHint().width() - 2;
    const int columns = std::max(1, room / (letterWidth(*this) * 17));
    setGridSize({room / columns, std::max(22, fontMetrics().height() + 6)});
    for (int row = 0; row < count(); ++row)
        item(row)->setSizeHint(gridSize());
    DragList::resizeEvent(event);
}

void PalettePanel::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
        add(currentRow());
    else
        DragList::keyPressEvent(event);
}

} // namespace t5::ui
