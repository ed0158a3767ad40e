#pragma once

#include <QListWidget>

#include <functional>

namespace t5::ui {

/// A list whose rows can be dragged to the canvas.
class DragList : public QListWidget {
public:
    void setDragData(std::function<QMimeData*(int row)> dataFor)
    {
        m_dataFor = std::move(dataFor);
        setDragDropMode(DragOnly);
    }

protected:
    [[nodiscard]] QMimeData* mimeData(const QList<QListWidgetItem*>& items) const override
    {
        return items.isEmpty() ? nullptr : m_dataFor(row(items.front()));
    }

private:
    std::function<QMimeData*(int row)> m_dataFor;
};

} // namespace t5::ui
