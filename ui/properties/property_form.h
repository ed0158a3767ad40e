#pragma once

#include "ui/properties/field.h"

#include <QWidget>

#include <map>

class QBoxLayout;
class QFormLayout;
class QLabel;

namespace t5::ui {

/// An editor for each of an object's properties. It knows nothing of the object itself.
class PropertyForm : public QWidget {
    Q_OBJECT

public:
    /// Its accessible name, if it has one, goes before those of its fields.
    PropertyForm(Document* document, Eyedropper eyedropper);

    /// Keeps its editors, and so the focus, if the properties are the same ones as before.
    /// `mixed` are the keys whose values differ among several objects.
    void setRows(std::vector<PropertyRow> rows, const std::set<std::string_view>& mixed = {});
    /// Short texts in a column after the editors, by key.
    void setRemarks(const std::map<std::string_view, QString>& remarks);

    /// The first one, without a key. False if it has no such property.
    bool focusField(std::string_view key = {});

    /// Opens the first editor that is a dialog, if there is one.
    void openDialog();

Q_SIGNALS:
    /// The value is valid. Changes that belong to one gesture have the same token.
    void edited(std::string_view key, const t5::PropertyValue& value, t5::ui::MergeToken token);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Line {
        Field field;
        QLabel* label;
        QLabel* fault;
        QBoxLayout* editors;
        QLabel* remark = nullptr;
    };

    void rebuild();
    void addLine(std::size_t index);
    void commit(std::size_t index, const PropertyValue& value);
    void complain(std::size_t index, const QString& fault);

    Document* m_document;
    Eyedropper m_eyedropper;
    QWidget* m_body = nullptr;
    QFormLayout* m_layout = nullptr;
    std::vector<PropertyRow> m_rows;
    std::vector<Line> m_lines;
    MergeToken m_token{};
    std::size_t m_lastEdited = 0;
};

} // namespace t5::ui
