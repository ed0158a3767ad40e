#pragma once

#include "ui/editors/editor.h"

namespace t5::ui {

/// Every field of a CFG file, and its bytes. A family says what the fields are.
class ConfigForm : public Editor {
    Q_OBJECT

protected:
    struct Section {
        QString title;
        std::vector<PropertyRow> rows;
        /// Stands under the fields.
        QString note = {};
        QString noteName = {};
        bool isNoteAFault = false;
        /// Where each field lies in the file, by its key.
        std::map<std::string_view, QString> remarks = {};
    };

    struct Sheet {
        /// Always the same ones.
        std::vector<Section> sections;
        Bytes file;
        QString footnote;
        QString fileTitle = Tr::tr("The whole file");
    };

    explicit ConfigForm(Scope scope) : Editor(scope) {}

    [[nodiscard]] virtual Sheet sheet() const = 0;
    virtual void change(const PropertyRow& row, const PropertyValue& value, MergeToken token) = 0;

private:
    void refresh() override;
    void layOut(const Sheet& sheet);

    std::vector<std::pair<PropertyForm*, QLabel*>> m_sections;
    QLabel* m_bytes = nullptr;
    QLabel* m_footnote = nullptr;
};

} // namespace t5::ui
