#pragma once

#include "ui/docks/item_panel.h"

class QSpinBox;

namespace t5::ui {

/// The project's variables, each with an editor to try values. Trying one is no edit.
class VariablePanel : public ItemPanel {
    Q_OBJECT

public:
    explicit VariablePanel(Document& document);

private:
    using Show = std::function<void(const VariableValue&)>;

    [[nodiscard]] std::vector<Row> rows() const override;
    void refresh() override;
    void addVariable();
    void rebuildEditors();
    [[nodiscard]] std::pair<QWidget*, Show> makeEditor(const Variable& variable);
    void tryValue(const Variable& variable, const QString& text);

    QList<Variable> m_variables;
    std::vector<Show> m_editors;
    QSpinBox* m_knob;
};

} // namespace t5::ui
