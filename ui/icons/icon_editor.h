#pragma once

#include "ui/card/editor.h"
#include "ui/icons/icon_commands.h"

#include <QTemporaryDir>

class QComboBox;
class QToolBar;

namespace t5::ui {

class FilterPreview;
class SlotGrid;

/// The icon libraries: a grid of one library's slots, and the settings of what is selected there.
class IconEditor : public Editor {
    Q_OBJECT

public:
    IconEditor(Document& document, Scope scope);

private:
    void addLibraryControls(QToolBar& bar);
    void addSlotActions(QToolBar& bar);
    void refresh() override;
    void followDocumentSelection();
    void showTiles(const IconLibrary& built);
    void takeSelection();
    void showPlaced(const IconCommands::Placed& placed);
    void chooseAndPut(Taken taken);
    void showLibrary(qsizetype index);

    [[nodiscard]] IconCommands commands();
    [[nodiscard]] Subject iconsSubject(const QList<IconAsset>& icons) const;
    [[nodiscard]] QString summary() const;

    qsizetype m_library = 0;
    /// The library and the slots that the forms were made for.
    std::pair<qsizetype, IconNumbers> m_shown;
    std::optional<QTemporaryDir> m_dragFolder;

    QComboBox* m_libraries = nullptr;
    SlotGrid* m_grid;
    QLabel* m_summary;
    FilterPreview* m_preview;
    PropertySection* m_iconSection;
    PropertySection* m_librarySection;
    QAction* m_removeLibrary = nullptr;
    /// Those that need an icon.
    QList<QAction*> m_iconActions;
};

} // namespace t5::ui
