#pragma once

#include "ui/docks/drag_list.h"
#include "ui/document/document.h"
#include "ui/jobs/deferred.h"

namespace t5::ui {

/// Every kind of element, then the project's components. Click one to add it, or drag it.
class PalettePanel : public DragList {
    Q_OBJECT

public:
    /// The elements for any panel with the project's components, or a T5L's own controls.
    enum class Shelf : std::uint8_t { Common, Native };

    explicit PalettePanel(Document& document, Shelf shelf = Shelf::Common);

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
