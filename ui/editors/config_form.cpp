#include "ui/editors/config_form.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/theme.h"
#include "ui/widgets/widgets.h"

#include <QFontDatabase>
#include <QLabel>
#include <QScrollArea>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

/// Sixteen to a line, under their offsets.
QString dumpOf(const Bytes& file)
{
    constexpr std::size_t perLine = 16;
    QStringList lines{"00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F",
                      QString(3 * perLine - 1, u'─')};
    for (std::size_t at = 0; at < file.size(); at += perLine)
        lines << toQString(toHex(ByteView(file).subspan(at, std::min(perLine, file.size() - at))));
    return lines.join('\n');
}

} // namespace

void ConfigForm::layOut(const Sheet& sheet)
{
    const std::vector<Section>& sections = sheet.sections;
    constexpr std::size_t rowsInColumn = 18;
    std::size_t rows = 0;
    for (const Section& section : sections)
        rows += section.rows.size();
    auto* page = new QWidget;
    auto* across = new QHBoxLayout(page);
    across->setSpacing(24);
    std::vector<QVBoxLayout*> columns(rows / rowsInColumn + 1);
    for (QVBoxLayout*& column : columns) {
        across->addLayout(column = new QVBoxLayout, 1);
        column->setSpacing(10);
    }
    page->setMaximumWidth(88 * letterWidth(*this) * static_cast<int>(columns.size()));

    for (std::size_t above = 0; const Section& section : sections) {
        const auto [form, note] =
            m_sections.emplace_back(new PropertyForm(nullptr, {}), hintLabel({}));
        // Labels repeat in a long file.
        form->setAccessibleName(columns.size() > 1 ? section.title : QString());
        note->setAccessibleName(section.noteName);
        QVBoxLayout* column = columns.at(above * columns.size() / rows);
        if (!section.rows.empty())
            column->addWidget(headingLabel(section.title));
        column->addWidget(form);
        column->addWidget(note);
        above += section.rows.size();
        connect(form, &PropertyForm::edited, this,
                [this, fields = section.rows](std::string_view key, const PropertyValue& value,
                                              MergeToken token) {
                    change(*std::ranges::find(fields, key, &PropertyRow::key), value, token);
                    refreshes().request();
                });
    }
    m_bytes = plainLabel();
    m_bytes->setAccessibleName(Tr::tr("Bytes"));
    m_bytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_bytes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_footnote = hintLabel({});
    for (QLabel* part : {headingLabel(sheet.fileTitle), m_bytes, m_footnote})
        columns.back()->addWidget(part);
    for (QVBoxLayout* column : columns)
        column->addStretch();

    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setAlignment(Qt::AlignHCenter);
    area->setFrameShape(QFrame::NoFrame);
    body().addWidget(area);
}

void ConfigForm::refresh()
{
    const Sheet now = sheet();
    if (m_sections.empty())
        layOut(now);
    for (std::size_t index = 0; const Section& section : now.sections) {
        const auto [form, note] = m_sections.at(index++);
        form->setRows(section.rows);
        if (!section.remarks.empty())
            form->setRemarks(section.remarks);
        QPalette colors;
        if (section.isNoteAFault)
            colors.setColor(note->foregroundRole(), errorColor(palette()));
        note->setPalette(colors);
        note->setText(section.note);
        note->setVisible(!section.note.isEmpty());
    }
    m_bytes->setText(dumpOf(now.file));
    m_footnote->setText(now.footnote);
}

} // namespace t5::ui
