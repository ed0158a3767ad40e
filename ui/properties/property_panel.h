#pragma once

#include "ui/jobs/deferred.h"
#include "ui/properties/property_section.h"

#include <QScrollArea>

class QPushButton;

namespace t5::ui {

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
    [[nodiscard]] std::vector<Subject> subjects() const;
    [[nodiscard]] Subject elementsSubject() const;

    void refresh();
    void orderTabs();

    Document& m_document;
    std::array<PropertySection*, 3> m_sections{};
    QPushButton* m_choosePart;
    Deferred m_refresh;
    /// What the forms were built for.
    std::pair<PageRef, Selection> m_shown;
};

} // namespace t5::ui
