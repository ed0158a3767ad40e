#pragma once

#include "engine/design/edit/icon_edits.h"
#include "ui/widgets/tile_list.h"

class QMimeData;

namespace t5::ui {

/// The slots of a library. Icons are dragged to other slots or out of the window, and files in.
class SlotGrid : public TileList {
    Q_OBJECT

public:
    /// `filesToDrag` writes the selected icons to files, and gives their paths.
    explicit SlotGrid(std::function<QStringList()> filesToDrag);

    /// Empty slots too.
    [[nodiscard]] IconNumbers selectedNumbers() const;
    void selectNumbers(const IconNumbers& numbers);

    /// For a drag that starts on the current slot.
    [[nodiscard]] QMimeData* dragData() const;

Q_SIGNALS:
    /// The selected icons were dragged by this many slots.
    void moved(int distance);
    void filesDropped(const QStringList& paths, int number);

protected:
    void startDrag(Qt::DropActions actions) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QByteArray identity() const;
    void markTarget(const QModelIndex& target);

    std::function<QStringList()> m_filesToDrag;
    QPersistentModelIndex m_target;
};

} // namespace t5::ui
