#pragma once

#include "ui/docks/layer_model.h"
#include "ui/jobs/deferred.h"

#include <QTreeView>

namespace t5::ui {

/// The layer list: select, rename, hide, lock, and drag to reorder or into a group.
class LayerPanel : public QTreeView {
    Q_OBJECT

public:
    explicit LayerPanel(Document& document);

    /// Edits the name of the first selected element.
    void renameSelected();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void selectionChanged(const QItemSelection& selected,
                          const QItemSelection& deselected) override;

private:
    void refresh();
    void showSelection();
    /// Toggles the eye or the lock there, if there is one.
    bool toggleAt(QPoint position);

    Document& m_document;
    LayerModel* m_model;
    ElementIds m_expanded;
    Deferred m_refresh;
    bool m_isRefreshing = false;
};

} // namespace t5::ui
