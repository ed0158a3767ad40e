#pragma once

#include "ui/common/deferred.h"
#include "ui/designer/properties/field.h"

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace t5::ui {

class PropertyForm;

/// The properties of the selection, or else those of the page, the project and the panel.
class PropertyPanel : public QScrollArea {
    Q_OBJECT

public:
    PropertyPanel(Document& document, const Eyedropper& eyedropper);

    /// Puts the cursor into that property's editor.
    void focusField(std::string_view key);

    /// Opens the dialog of the selected element, if it has one: its rows, pixels, icons or part.
    void openEditor();

private:
    /// Something with properties, and how to change one.
    struct Subject {
        QString title;
        std::vector<PropertyRow> rows;
        std::function<void(Draft&, std::string_view key, const PropertyValue&)> set;
        std::set<std::string_view> mixed = {};
    };

    struct Section {
        QLabel* heading = nullptr;
        PropertyForm* form = nullptr;
        Subject subject;
    };

    [[nodiscard]] std::vector<Subject> subjects() const;
    [[nodiscard]] Subject elementsSubject() const;
    [[nodiscard]] Subject itemSubject(const Item& item) const;
    void refresh();
    void orderTabs();

    Document& m_document;
    std::array<Section, 3> m_sections;
    QPushButton* m_choosePart;
    Deferred m_refresh;
    /// What the forms were built for.
    std::pair<PageRef, Selection> m_shown;
};

} // namespace t5::ui
