#pragma once

#include "ui/docks/item_panel.h"

namespace t5::ui {

/// The project's named colours.
class ColorPanel : public ItemPanel {
    Q_OBJECT

public:
    explicit ColorPanel(Document& document);

private:
    [[nodiscard]] std::vector<Row> rows() const override;
    void addColor();
};

} // namespace t5::ui
