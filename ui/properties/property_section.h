#pragma once

#include "ui/properties/property_form.h"
#include "ui/properties/subject.h"

namespace t5::ui {

/// A heading and a form for one subject, whose changes become edits of the document.
class PropertySection : public QWidget {
    Q_OBJECT

public:
    explicit PropertySection(Document& document, const Eyedropper& eyedropper = {});

    /// Hidden for a subject without a title. The editors are kept unless `isAnother`.
    void setSubject(Subject subject, bool isAnother = false);

    [[nodiscard]] PropertyForm& form() const { return *m_form; }

Q_SIGNALS:
    /// The user changed something. If that was refused, the subject has to be set again.
    void edited();

private:
    void apply(std::string_view key, const PropertyValue& value, MergeToken token);

    Document& m_document;
    QLabel* m_heading;
    PropertyForm* m_form;
    Subject m_subject;
};

} // namespace t5::ui
