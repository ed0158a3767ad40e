#pragma once

#include "ui/t5l/set_document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolBar;

namespace t5::ui {

class ImageView;
class SlotGrid;

/// The icon editor for a set's ICL files, which hold its backgrounds too.
class IclEditor : public QWidget {
    Q_OBJECT

public:
    /// A lone file has no others beside it.
    IclEditor(SetDocument& document, bool isLone);

private:
    void addActions(QToolBar& bar);
    void refresh();
    void showSelection();

    [[nodiscard]] int slot() const;
    [[nodiscard]] t5l::Icl images() const;
    [[nodiscard]] t5l::Icl selected() const;
    void store(const QString& title, const t5l::Icl& changed, const std::set<int>& toSelect);

    void addFile();
    /// From `first` on: over what is there, or else into the free slots.
    void put(QStringList paths, int first, bool replaces);
    [[nodiscard]] Result<t5l::IclImage> read(const QString& path) const;
    void moveBy(int distance);
    void askWhereTo();
    void extract();
    void remove();

    SetDocument& m_document;
    QComboBox* m_files;
    SlotGrid* m_grid;
    ImageView* m_preview;
    QLabel* m_summary;
    /// Those that need a file, and those that need an image.
    QList<QAction*> m_fileActions;
    QList<QAction*> m_imageActions;
};

} // namespace t5::ui
