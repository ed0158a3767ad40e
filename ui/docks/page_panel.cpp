#include "ui/docks/page_panel.h"

#include "engine/t5l/compile/build.h"
#include "ui/document/image_thumbnails.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QPainter>
#include <QStyledItemDelegate>

namespace t5::ui {
namespace {

constexpr int thumbnailSide = 76;
constexpr int padding = 6;

Item itemOf(const Project& project, PageRef page)
{
    return {page.kind == PageRef::Kind::Screen ? Target::Screen : Target::Component,
            project.page(page).name};
}

QString describe(const DrawingCost& cost)
{
    const auto milliseconds = [](Duration time) {
        return std::chrono::ceil<std::chrono::milliseconds>(time).count();
    };
    return fill(Tr::tr("%1 bytes\nWire %2 ms\nPanel %3 ms"), cost.bytes,
                milliseconds(cost.wireTime), milliseconds(cost.panelTime));
}

} // namespace

class PagePanel::Delegate : public QStyledItemDelegate {
public:
    Delegate(const Document& document, QObject* parent)
        : QStyledItemDelegate(parent), m_document(document)
    {
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override
    {
        return {0, std::max(thumbnailSide, 4 * option.fontMetrics.lineSpacing()) + 2 * padding};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        QApplication::style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter,
                                             option.widget);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const QRect inside = option.rect.adjusted(padding, padding, -padding, -padding);
        const auto picture = index.data(Qt::DecorationRole).value<QIcon>();
        const QRect frame(inside.topLeft(), QSize(pictureWidth(), thumbnailSide));
        picture.paint(painter, frame, Qt::AlignTop | Qt::AlignHCenter);

        QRect text = inside.adjusted(frame.width() + 8, 0, 0, 0);
        QFont font = option.font;
        font.setBold(true);
        painter->save();
        painter->setFont(font);
        painter->setPen(
            option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(text, Qt::AlignLeft,
                          painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight,
                                                            text.width()));
        text.setTop(text.top() + painter->fontMetrics().lineSpacing() + 2);
        font.setBold(false);
        font.setPointSizeF(font.pointSizeF() * 0.9);
        painter->setFont(font);
        painter->setPen(
            option.palette.color(selected ? QPalette::HighlightedText : QPalette::PlaceholderText));
        painter->drawText(text, Qt::AlignLeft, index.data(detailRole).toString());
        painter->restore();
    }

private:
    /// That of a whole screen, so that the names line up.
    [[nodiscard]] int pictureWidth() const
    {
        const Size screen = m_document.project().panel.screenSize();
        return thumbnailSide * screen.width / std::max(screen.width, screen.height);
    }

    const Document& m_document;
};

PagePanel::PagePanel(Document& document, const Analysis& analysis)
    : ItemPanel(document), m_analysis(analysis)
{
    list()->setAccessibleName(Tr::tr("Screens"));
    list()->setItemDelegate(new Delegate(document, this));
    list()->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    layOutPanel(
        this, list(),
        {makeAction(this, {Tr::tr("Add screen"), "add", {Qt::Key_Insert}},
                    [this] { addPage(PageRef::Kind::Screen); }),
         makeAction(this, {Tr::tr("Add component")}, [this] { addPage(PageRef::Kind::Component); }),
         itemAction(Tr::tr("Duplicate"), "duplicate", Qt::CTRL | Qt::Key_D,
                    [this](const Item&) { duplicatePage(); }),
         itemAction(Tr::tr("Move up"), "up", Qt::CTRL | Qt::Key_Up,
                    [this](const Item&) { movePage(-1); }),
         itemAction(Tr::tr("Move down"), "down", Qt::CTRL | Qt::Key_Down,
                    [this](const Item&) { movePage(1); }),
         renameAction(), removeAction()});
    refresher().follow(&analysis, &Analysis::updated);
}

std::vector<ItemPanel::Row> PagePanel::rows() const
{
    const Project& project = document().project();
    std::vector<Row> all;
    for (const PageRef page : project.allPages()) {
        Row& row = all.emplace_back(Row{itemOf(project, page)});
        if (const PageSummary* summary = m_analysis.summary(page)) {
            row.icon = thumbnailOf(summary->thumbnail);
            if (page.kind == PageRef::Kind::Component)
                row.detail = Tr::tr("Component");
            else if (summary->cost)
                row.detail = describe(*summary->cost);
            else if (const auto build = t5l::Build::in(*document().assets());
                     build && page.index < std::ssize(build->pages))
                row.detail = fill(Tr::tr("Page %1"), build->numberOf(static_cast<int>(page.index)));
        }
    }
    return all;
}

std::optional<Item> PagePanel::current() const
{
    return itemOf(document().project(), document().pageRef());
}

void PagePanel::choose(const Item& item)
{
    const auto kind =
        item.target == Target::Screen ? PageRef::Kind::Screen : PageRef::Kind::Component;
    document().showPage({kind, indexOfName(document().project().pages(kind), item.name)});
    document().select({});
}

void PagePanel::step(int by)
{
    const std::vector<PageRef> pages = document().project().allPages();
    const auto index =
        std::ranges::find(pages, document().pageRef()) - pages.begin() + by + std::ssize(pages);
    document().showPage(pages[static_cast<std::size_t>(index) % pages.size()]);
}

void PagePanel::addPage(PageRef::Kind kind)
{
    const bool isScreen = kind == PageRef::Kind::Screen;
    document().edit(isScreen ? Tr::tr("Add screen") : Tr::tr("Add component"), [&](Draft& draft) {
        const ColorValue background = draft.project.page(draft.page).background;
        QList<Page>& pages = draft.project.pages(kind);
        pages << Page{uniqueName(isScreen ? Tr::tr("Screen") : Tr::tr("Component"), namesOf(pages)),
                      background};
        draft.page = {kind, pages.size() - 1};
        draft.selection = {};
    });
    Q_EMIT renameRequested();
}

void PagePanel::duplicatePage()
{
    document().edit(Tr::tr("Duplicate screen"), [](Draft& draft) {
        QList<Page>& pages = draft.project.pages(draft.page.kind);
        Page copy = pages.at(draft.page.index);
        copy.name = uniqueName(copy.name, namesOf(pages));
        copy.elements = withNewIds(copy.elements);
        pages.insert(++draft.page.index, copy);
    });
}

void PagePanel::movePage(int by)
{
    document().edit(Tr::tr("Reorder screens"), [by](Draft& draft) {
        QList<Page>& pages = draft.project.pages(draft.page.kind);
        const qsizetype to = std::clamp<qsizetype>(draft.page.index + by, 0, pages.size() - 1);
        pages.swapItemsAt(std::exchange(draft.page.index, to), to);
    });
}

} // namespace t5::ui
