#pragma once

#include "ui/docks/item_panel.h"

namespace t5::ui {

/// The project's named colours and text styles.
class StylePanel : public ItemPanel {
    Q_OBJECT

public:
    explicit StylePanel(Document& document);

private:
    [[nodiscard]] std::vector<Row> rows() const override;
    void add(Target target);
};

} // namespace t5::ui
