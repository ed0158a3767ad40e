#pragma once

#include "engine/design/edit/icon_edits.h"
#include "ui/editors/editor.h"

#include <QTemporaryDir>

class QComboBox;
class QLineEdit;
class QToolBar;

namespace t5::ui {

class SlotGrid;

/// A grid of one library's slots, and all that is done to them. A family says what its libraries
/// hold, and makes each change as one undo step.
class IconEditor : public Editor {
    Q_OBJECT

protected:
    struct Traits {
        int slotCount;
        int tileSide;
        bool movesBetweenLibraries;
        /// What a move does to the other icons, or to their users.
        QString moveHint;
    };

    struct Icon {
        QString name;
        Size size;
        /// What the panel gets. While there is none, `sign` shows.
        Bytes jpeg;
        std::string_view sign = {};
        /// What a firmware does with it. An icon that has one shows its name.
        QString use = {};
        bool isUnused = false;

        bool operator==(const Icon&) const = default;
    };
    using Icons = std::map<int, Icon>;

    /// Files for the slots from a number on.
    using Runs = std::vector<std::pair<int, QStringList>>;
    /// The slots that were filled. Nothing if there were too few.
    using Placed = std::optional<IconNumbers>;

    IconEditor(Scope scope, Traits traits);

    [[nodiscard]] virtual QStringList libraries() const = 0;
    virtual void addLibrary() = 0;

    // These are about `library()`.
    [[nodiscard]] virtual Icons icons() const = 0;
    [[nodiscard]] virtual QString summary() const = 0;
    /// Shows what the family has to say about the selected icons.
    virtual void showDetails(const Icons& chosen) = 0;
    /// All or none.
    virtual Placed put(const QString& title, const Runs& runs, Taken taken) = 0;
    /// So that the first comes to `to`.
    virtual Placed moveSelected(IconSlot to) = 0;
    virtual void removeSelected() = 0;

    /// May be one past the last.
    [[nodiscard]] qsizetype library() const { return m_library; }
    void showSlots(qsizetype library, const IconNumbers& numbers = {});
    /// The selected slots that have an icon.
    [[nodiscard]] Icons selected() const;
    void addLibraryAction(QAction* action);
    void addIconAction(QAction* action);
    void refresh() override;

Q_SIGNALS:
    void selectionChanged();

private:
    void addSlotActions();
    void showTiles();
    void filterTiles();
    void showPlaced(qsizetype library, const Placed& placed);
    void chooseAndPut(Taken taken);
    void putFrom(int first, QStringList paths, Taken taken);
    void putByNumber();
    void askWhereTo();
    /// Writes the JPEGs that the panel gets, and returns their paths.
    [[nodiscard]] Result<QStringList> extractTo(const QDir& folder) const;
    void extract();

    Traits m_traits;
    qsizetype m_library = 0;
    /// What the grid shows.
    std::shared_ptr<const Icons> m_tiles;
    std::optional<QTemporaryDir> m_dragFolder;

    QToolBar* m_bar;
    QComboBox* m_libraries;
    QLineEdit* m_search;
    SlotGrid* m_grid;
    QLabel* m_summary;
    QAction* m_afterLibraryActions = nullptr;
    /// Those that need an icon.
    QList<QAction*> m_iconActions;
};

} // namespace t5::ui
