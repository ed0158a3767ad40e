#include "ui/docks/image_panel.h"

#include "engine/design/model/references.h"
#include "ui/document/image_thumbnails.h"
#include "ui/document/insertion.h"
#include "ui/widgets/widgets.h"

#include <QDropEvent>
#include <QPainter>
#include <QToolButton>

namespace t5::ui {
namespace {

QIcon withBootMark(const QIcon& thumbnail, const QWidget& list)
{
    constexpr int side = 96;
    const QImage picture = thumbnail.pixmap({side, side}, 1).toImage();
    QImage marked(side, side, QImage::Format_ARGB32_Premultiplied);
    marked.fill(Qt::transparent);
    QPainter painter(&marked);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawImage((side - picture.width()) / 2, (side - picture.height()) / 2, picture);
    const QRect mark(side / 8, side - 28, side * 3 / 4, 26);
    painter.setPen(Qt::NoPen);
    painter.setBrush(list.palette().highlight());
    painter.drawRoundedRect(mark, 6, 6);
    QFont font = list.font();
    font.setBold(true);
    font.setPixelSize(18);
    painter.setFont(font);
    painter.setPen(list.palette().highlightedText().color());
    painter.drawText(mark, Qt::AlignCenter, Tr::tr("Boot"));
    painter.end();
    return thumbnailOf(marked);
}

} // namespace

ImagePanel::ImagePanel(Document& document, std::optional<Target> only)
    : ItemPanel(document), m_only(only)
{
    setAcceptDrops(true);
    list()->setAccessibleName(Tr::tr("Images"));
    list()->setViewMode(QListView::IconMode);
    list()->setMovement(QListView::Static);
    list()->setResizeMode(QListView::Adjust);
    list()->setIconSize(only ? QSize(76, 76) : QSize(40, 40));
    list()->setGridSize(list()->iconSize() + QSize(24, 8 + fontMetrics().height()));

    QList<QAction*> adding{makeAction(this, {Tr::tr("Add pictures…"), "picture"},
                                      [this] { addFiles(Target::Picture); })};
    QList<QAction*> others{renameAction(), removeAction()};
    if (!only) {
        list()->setDragData(
            [this](int row) { return itemMimeData(items().at(static_cast<std::size_t>(row))); });
        const auto place = [this](const Item& item) { insertItem(this->document(), item, {}); };
        connect(list(), &QListWidget::itemActivated, this,
                [this, place](const QListWidgetItem* row) {
                    place(items().at(static_cast<std::size_t>(list()->row(row))));
                });
        adding.prepend(
            makeAction(this, {Tr::tr("Add icons…"), "icon"}, [this] { addFiles(Target::Icon); }));
        QAction* edit = itemAction(Tr::tr("Open in its editor"), {}, {}, [this](const Item& item) {
            Q_EMIT editorRequested(item.target == Target::Icon ? CardPart::Icons
                                                               : CardPart::Pictures);
        });
        // A T5L's editors are for the files that its card keeps.
        connect(&document, &Document::changed, edit,
                [edit, &document] { edit->setVisible(!document.project().panel.isT5l()); });
        others = QList{itemAction(Tr::tr("Place on the screen"), {}, {}, place), edit} + others;
    }
    layOutPanel(this, list(), adding + others);
    // Two small signs alone would not say which is which.
    for (QToolButton* button : findChildren<QToolButton*>()) {
        if (adding.contains(button->defaultAction()))
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    showWhenEmpty(
        list(),
        Tr::tr("Drop image files here or on the canvas. They go to the panel on its SD card."));
}

void ImagePanel::addFiles(Target as)
{
    importImages(
        document(),
        chooseImageFiles(this, as == Target::Icon ? Tr::tr("Add icons") : Tr::tr("Add pictures")),
        as, {}, this);
}

std::vector<ItemPanel::Row> ImagePanel::rows() const
{
    const AssetCatalog& catalog = document().assets()->catalog;
    std::vector<Row> all;
    for (const Target target : {Target::Picture, Target::Icon}) {
        for (const QString& name : m_only.value_or(target) == target
                                       ? namesOf(document().project(), target)
                                       : QStringList()) {
            Row& row =
                all.emplace_back(Row{{target, name}, thumbnailOf(document(), {target, name})});
            if (target == Target::Picture && catalog.pictures.contains(name)) {
                const int bank = number(catalog.pictures[name]);
                const bool isBoot = bank == 0 && document().project().panel.showsBootPicture;
                row.icon = isBoot ? withBootMark(row.icon, *this) : row.icon;
                row.detail = fill(isBoot ? Tr::tr("Picture in bank %1, shown at power-on")
                                         : Tr::tr("Picture in bank %1"),
                                  bank);
            } else if (target == Target::Icon && catalog.icons.contains(name)) {
                const IconPlace icon = catalog.icons[name];
                row.detail = fill(Tr::tr("Icon %1 of library %2, %3"), icon.number,
                                  number(icon.library), icon.size);
            }
        }
    }
    return all;
}

void ImagePanel::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(canInsert(*event->mimeData()) &&
                       !localFilesIn(*event->mimeData()).isEmpty());
}

void ImagePanel::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QTimer::singleShot(0, this, [this, files = localFilesIn(*event->mimeData())] {
        importImages(document(), files, m_only, {}, this);
    });
}

} // namespace t5::ui
