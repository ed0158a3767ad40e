#pragma once

#include "ui/docks/item_panel.h"
#include "ui/document/analysis.h"

namespace t5::ui {

/// The screens and the components, each with its picture and what it costs to draw.
class PagePanel : public ItemPanel {
    Q_OBJECT

public:
    PagePanel(Document& document, const Analysis& analysis);

    void addPage(PageRef::Kind kind);
    /// Goes to a later or an earlier page, round the ends.
    void step(int by);

private:
    class Delegate;

    [[nodiscard]] std::vector<Row> rows() const override;
    [[nodiscard]] std::optional<Item> current() const override;
    void choose(const Item& item) override;
    void duplicatePage();
    void movePage(int by);

    const Analysis& m_analysis;
};

} // namespace t5::ui
