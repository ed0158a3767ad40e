#pragma once

#include "ui/t5l/set_document.h"

#include <QScrollArea>

class QLabel;

namespace t5::ui {

/// Every field of a set's T5LCFG file, with its bytes. Bytes that no field covers are kept.
class ConfigForm : public QScrollArea {
    Q_OBJECT

public:
    explicit ConfigForm(SetDocument& document);

private:
    [[nodiscard]] QWidget* makeEditor(const t5l::ConfigField& field);
    [[nodiscard]] QWidget* makeFolderEditor();
    void change(const std::function<void(t5l::Config&)>& edit);
    /// Calls it now, and after each change.
    void follow(QWidget* editor, const std::function<void(const t5l::Config&)>& show);

    SetDocument& m_document;
};

} // namespace t5::ui
