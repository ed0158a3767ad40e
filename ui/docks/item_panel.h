#pragma once

#include "ui/docks/drag_list.h"
#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

namespace t5::ui {

/// A list of some of the project's named items. The one that is chosen shows in the property panel.
class ItemPanel : public QWidget {
    Q_OBJECT

Q_SIGNALS:
    /// The item is selected by then.
    void renameRequested();

protected:
    struct Row {
        Item item;
        QIcon icon = {};
        /// Lines to show below the name.
        QString detail = {};
    };

    static constexpr int detailRole = Qt::UserRole;

    explicit ItemPanel(Document& document);

    [[nodiscard]] virtual std::vector<Row> rows() const = 0;
    /// The item to mark as current.
    [[nodiscard]] virtual std::optional<Item> current() const
    {
        return m_document.selection().item;
    }
    virtual void choose(const Item& item) { m_document.select({{}, item}); }
    virtual void refresh();

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] DragList* list() const { return m_list; }
    [[nodiscard]] const std::vector<Item>& items() const { return m_items; }
    [[nodiscard]] Deferred& refresher() { return m_refresh; }

    /// An action that needs a current item, and is disabled without one.
    [[nodiscard]] QAction* itemAction(const QString& text, std::string_view icon,
                                      const QKeySequence& shortcut,
                                      std::function<void(const Item&)> run);
    [[nodiscard]] QAction* renameAction();
    [[nodiscard]] QAction* removeAction();

private:
    [[nodiscard]] std::optional<Item> listedCurrent() const;

    Document& m_document;
    DragList* m_list = new DragList;
    std::vector<Item> m_items;
    QList<QAction*> m_itemActions;
    Deferred m_refresh;
    bool m_isRefreshing = false;
};

/// Asks only if a screen or a component would miss one of the items.
[[nodiscard]] bool confirmRemoval(QWidget* parent, const QString& question, Project project,
                                  const std::vector<Item>& items);

} // namespace t5::ui
