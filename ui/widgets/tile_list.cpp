#include "ui/widgets/tile_list.h"

#include "ui/widgets/widgets.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace t5::ui {
namespace {
constexpr int margin = 4;
constexpr int mostColumns = 16;

} // namespace

class TileList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void set(int count, std::function<Tile(int)> source)
    {
        const bool isReset = count != m_count;
        if (isReset)
            beginResetModel();
        m_count = count;
        tileAt = std::move(source);
        if (isReset)
            endResetModel();
        else if (count > 0)
            Q_EMIT dataChanged(index(0), index(count - 1));
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : m_count;
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return index.isValid() ? QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled
                               : Qt::ItemFlags();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        if (index.isValid() && role == Qt::DisplayRole)
            return tileAt(index.row()).caption;
        if (index.isValid() && role == Qt::ToolTipRole)
            return asToolTip(tileAt(index.row()).toolTip);
        return {};
    }

    std::function<Tile(int)> tileAt;

private:
    int m_count = 0;
};

class TileList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(TileList* list) : QStyledItemDelegate(list), m_list(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override
    {
        return m_list->gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Tile tile = m_list->m_model->tileAt(index.row());
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QRect box = option.rect.adjusted(1, 1, -1, -1);
        painter->fillRect(box, isSelected ? option.palette.highlight() : option.palette.window());
        const QRect room =
            box.adjusted(margin - 1, margin - 1, 1 - margin, -option.fontMetrics.height());
        if (!tile.image.isNull()) {
            const QSize own = tile.image.size();
            const int zoom = std::min(room.width() / own.width(), room.height() / own.height());
            QRect target({}, zoom >= 1
                                 ? own * zoom
                                 : own.scaled(room.size(), Qt::KeepAspectRatio).expandedTo({1, 1}));
            target.moveCenter(room.center());
            painter->setOpacity(tile.isFaint ? 0.3 : 1);
            painter->drawImage(
                target, zoom >= 1
                            ? tile.image
                            : tile.image.scaled(target.size() * m_list->devicePixelRatio(),
                                                Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        }
        painter->setOpacity(1);
        QFont font = option.font;
        font.setBold(tile.isMarked);
        painter->setFont(font);
        painter->setPen(option.palette.color(isSelected      ? QPalette::HighlightedText
                                             : tile.isMarked ? QPalette::Text
                                                             : QPalette::PlaceholderText));
        painter->drawText(
            box, Qt::AlignHCenter | Qt::AlignBottom,
            painter->fontMetrics().elidedText(tile.caption, Qt::ElideRight, box.width()));
    }

private:
    TileList* m_list;
};

TileList::TileList() : m_model(new Model(this))
{
    setModel(m_model);
    setItemDelegate(new Delegate(this));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
}

void TileList::setTiles(int count, QSize imageSize, std::function<Tile(int)> tileAt)
{
    m_imageSize = imageSize;
    m_model->set(count, std::move(tileAt));
    layOutTiles();
}

void TileList::resizeEvent(QResizeEvent* event)
{
    layOutTiles();
    QListView::resizeEvent(event);
}

void TileList::layOutTiles()
{
    const int room = viewport()->width() - 4;
    const int least =
        std::max(m_imageSize.width() + 2 * margin, fontMetrics().horizontalAdvance("WWW"));
    const QSize tile(std::max(least, room / std::clamp(room / least, 1, mostColumns)),
                     m_imageSize.height() + margin + fontMetrics().height() + 2);
    if (tile != gridSize())
        setGridSize(tile);
}

} // namespace t5::ui
