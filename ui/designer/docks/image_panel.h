#pragma once

#include "ui/designer/docks/item_panel.h"

namespace t5::ui {

/// The project's pictures and icons. They can be dragged to the canvas, and files dropped here.
class ImagePanel : public ItemPanel {
    Q_OBJECT

public:
    explicit ImagePanel(Document& document);

    /// Asks for files, and adds them as icons or as pictures.
    void addFiles(Target as);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] std::vector<Row> rows() const override;
};

} // namespace t5::ui
