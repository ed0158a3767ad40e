#include "ui/properties/property_section.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QLabel>
#include <QVBoxLayout>

namespace t5::ui {

PropertySection::PropertySection(Document& document, const Eyedropper& eyedropper)
    : m_document(document), m_heading(headingLabel({})),
      m_form(new PropertyForm(&document, eyedropper))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_heading);
    layout->addWidget(m_form);
    connect(m_form, &PropertyForm::edited, this, &PropertySection::apply);
}

void PropertySection::setSubject(Subject subject, bool isAnother)
{
    if (isAnother)
        m_form->setRows({});
    m_subject = std::move(subject);
    m_heading->setText(m_subject.title);
    setVisible(!m_subject.title.isEmpty());
    m_form->setRows(m_subject.rows, m_subject.mixed);
}

void PropertySection::apply(std::string_view key, const PropertyValue& value, MergeToken token)
{
    m_document.edit(
        fill(Tr::tr("Change %1"), std::ranges::find(m_subject.rows, key, &PropertyRow::key)->label),
        [&, set = m_subject.set](Draft& draft) { set(draft, key, value); }, token);
    Q_EMIT edited();
}

} // namespace t5::ui
