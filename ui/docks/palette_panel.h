#pragma once

#include "ui/docks/drag_list.h"
#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

namespace t5::ui {

/// Every kind of element, then the project's components. Click one to add it, or drag it.
class PalettePanel : public DragList {
    Q_OBJECT

public:
    explicit PalettePanel(Document& document);

Q_SIGNALS:
    void added();

protected:
    void startDrag(Qt::DropActions actions) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void add(int row);

    Document& m_document;
    std::vector<std::string_view> m_shapes;
    QStringList m_components;
    Deferred m_refresh;
};

} // namespace t5::ui
