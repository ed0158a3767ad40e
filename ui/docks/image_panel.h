#pragma once

#include "ui/docks/item_panel.h"

namespace t5::ui {

/// The project's pictures and icons. They can be dragged to the canvas, and files dropped here.
class ImagePanel : public ItemPanel {
    Q_OBJECT

public:
    /// With `only`, it lists that kind alone, for choosing one.
    explicit ImagePanel(Document& document, std::optional<Target> only = {});

    /// Asks for files, and adds them as icons or as pictures.
    void addFiles(Target as);

Q_SIGNALS:
    /// The image is selected by then.
    void editorRequested(t5::CardPart part);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] std::vector<Row> rows() const override;

    std::optional<Target> m_only;
};

} // namespace t5::ui
