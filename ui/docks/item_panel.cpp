#include "ui/docks/item_panel.h"

#include "engine/design/model/references.h"
#include "ui/widgets/widgets.h"

#include <QScopedValueRollback>

namespace t5::ui {

bool confirmRemoval(QWidget* parent, const QString& question, Project project,
                    const std::vector<Item>& items)
{
    for (const Item& item : items)
        removeItem(project, item);
    const auto isRemoved = [&](const Reference& each) {
        return std::ranges::find(items, Item{each.target, each.name}) != items.end();
    };
    QStringList users;
    for (const PageRef page : project.allPages()) {
        if (std::ranges::any_of(referencesIn(project.page(page).elements), isRemoved))
            users << project.page(page).name;
    }
    return users.isEmpty() ||
           ask(parent, question,
               fill(Tr::tr(
                        "It is used in: %1. Those places will have errors until you change them."),
                    users.join(", ")),
               {Tr::tr("&Remove"), Tr::tr("Cancel")}) == 0;
}

ItemPanel::ItemPanel(Document& document)
    : m_document(document), m_refresh([this] {
          if (!m_document.inGesture())
              refresh();
      })
{
    m_refresh.follow(&document, &Document::changed, &Document::selectionChanged);
    m_refresh.request();
    const auto chooseRow = [this](const QListWidgetItem* row) {
        if (row != nullptr && !m_isRefreshing)
            choose(m_items.at(static_cast<std::size_t>(m_list->row(row))));
    };
    // Not the current row, which Qt also sets when the list merely gets the focus.
    connect(m_list, &QListWidget::itemSelectionChanged, this,
            [this, chooseRow] { chooseRow(m_list->selectedItems().value(0)); });
    connect(m_list, &QListWidget::itemClicked, this, chooseRow);
}

std::optional<Item> ItemPanel::listedCurrent() const
{
    const auto item = current();
    return item && std::ranges::find(m_items, *item) != m_items.end() ? item : std::nullopt;
}

void ItemPanel::refresh()
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const std::vector<Row> all = rows();
    // Rows are reused, which keeps the scroll position.
    while (m_list->count() > std::ssize(all))
        delete m_list->takeItem(m_list->count() - 1);
    while (m_list->count() < std::ssize(all))
        m_list->addItem(QString());

    m_items.clear();
    QListWidgetItem* marked = nullptr;
    for (const Row& row : all) {
        QListWidgetItem* shown = m_list->item(static_cast<int>(m_items.size()));
        shown->setText(row.item.name);
        shown->setIcon(row.icon);
        shown->setData(detailRole, row.detail);
        shown->setToolTip(asToolTip((row.item.name + '\n' + row.detail).trimmed()));
        marked = row.item == current() ? shown : marked;
        m_items.push_back(row.item);
    }
    if (marked != nullptr)
        m_list->setCurrentItem(marked);
    else
        m_list->clearSelection();
    for (QAction* action : m_itemActions)
        action->setEnabled(marked != nullptr);
}

QAction* ItemPanel::itemAction(const QString& text, std::string_view icon,
                               const QKeySequence& shortcut, std::function<void(const Item&)> run)
{
    return m_itemActions.emplace_back(
        makeAction(this, {text, icon, {shortcut}}, [this, run = std::move(run)] {
            if (const auto item = listedCurrent())
                run(*item);
        }));
}

QAction* ItemPanel::renameAction()
{
    return itemAction(Tr::tr("Rename"), "rename", Qt::Key_F2, [this](const Item& item) {
        choose(item);
        Q_EMIT renameRequested();
    });
}

QAction* ItemPanel::removeAction()
{
    return itemAction(Tr::tr("Remove"), "delete", QKeySequence::Delete, [this](const Item& item) {
        if (!confirmRemoval(this,
                            fill(Tr::tr("Remove the %1 \"%2\"?"), titleOf(item.target), item.name),
                            m_document.project(), {item}))
            return;
        m_document.edit(fill(Tr::tr("Remove %1"), titleOf(item.target)),
                        [&](Draft& draft) { removeItem(draft.project, item); });
    });
}

} // namespace t5::ui
