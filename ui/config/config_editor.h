#pragma once

#include "ui/card/editor.h"

namespace t5::ui {

/// T5UIC1.CFG: every field, with its bytes beside it.
class ConfigEditor : public Editor {
    Q_OBJECT

public:
    ConfigEditor(Document& document, Scope scope);

private:
    void refresh() override;
    [[nodiscard]] Subject fileSubject();

    PropertySection* m_shipping;
    PropertySection* m_fields;
    QLabel* m_effect;
    QLabel* m_baud;
    QLabel* m_bytes;
};

} // namespace t5::ui
