#pragma once

#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/emulator/panel.h"
#include "ui/t5l/page_view.h"

#include <QTreeWidget>

namespace t5::ui {

/// The controls of the page that a panel shows, each with its properties under it.
class ControlTree : public QTreeWidget {
    Q_OBJECT

public:
    ControlTree();

    void follow(const t5l::Panel& panel);
    /// In the order of the rows.
    [[nodiscard]] const std::vector<PageView::Outline>& outlines() const { return m_outlines; }
    /// -1 for none.
    [[nodiscard]] int chosen() const;
    void choose(int index);

private:
    void showControl(const QString& title, const QString& detail, const t5l::ControlShape& shape,
                     PageView::Outline outline);

    std::vector<PageView::Outline> m_outlines;
    std::pair<int, int> m_pages{-1, -1};
};

} // namespace t5::ui
