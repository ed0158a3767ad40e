#include "ui/docks/text_panel.h"

#include "engine/design/edit/text_table.h"
#include "ui/widgets/encoding_dialog.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QInputDialog>
#include <QScopedValueRollback>
#include <QTableWidget>

namespace t5::ui {
namespace {

// A cell is edited on one line, where this sign stands for a line break.
constexpr QChar lineBreakSign(0x21B5);

QString tableFilter()
{
    return Tr::tr("CSV tables (*.csv);;All files (*)");
}

} // namespace

TextPanel::TextPanel(Document& document)
    : m_document(document), m_table(new QTableWidget),
      m_remove(makeAction(this, {Tr::tr("Remove this language"), "delete"},
                          [this] { removeCurrentLanguage(); })),
      m_refresh([this] { refresh(); })
{
    m_table->setAccessibleName(Tr::tr("Texts"));
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setWordWrap(false);
    layOutPanel(this, m_table,
                {makeAction(this, {Tr::tr("Add language…"), "add"}, [this] { addLanguage(); }),
                 makeAction(this, {Tr::tr("Rename this language…"), "rename"},
                            [this] { renameCurrentLanguage(); }),
                 m_remove,
                 makeAction(this, {Tr::tr("Import CSV…"), "import"}, [this] { importTable(); }),
                 makeAction(this, {Tr::tr("Export CSV…"), "export"}, [this] { exportTable(); })});
    showWhenEmpty(m_table, Tr::tr("The texts of the screens are listed here, to be translated."));
    connect(m_table, &QTableWidget::cellChanged, this, &TextPanel::translate);
    // Enter goes on to the next text, as in a spreadsheet.
    connect(m_table->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                if (hint == QAbstractItemDelegate::SubmitModelCache &&
                    m_table->currentRow() + 1 < m_table->rowCount())
                    m_table->setCurrentCell(m_table->currentRow() + 1, m_table->currentColumn());
            });
    // The first language is the elements' own.
    connect(m_table, &QTableWidget::currentCellChanged, this,
            [this](int, int column) { m_remove->setEnabled(column > 0); });
    m_remove->setEnabled(false);
    m_refresh.follow(&document, &Document::changed);
}

void TextPanel::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void TextPanel::refresh()
{
    if (!isVisible() || m_document.inGesture())
        return;
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const Project& project = m_document.project();
    const qsizetype shownCount = shownTexts(project).size();
    m_texts = tableTexts(project);
    m_table->setRowCount(static_cast<int>(m_texts.size()));
    m_table->setColumnCount(static_cast<int>(project.languages.size()));
    m_table->setHorizontalHeaderLabels(project.languages);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            if (m_table->item(row, column) == nullptr)
                m_table->setItem(row, column, new QTableWidgetItem);
            QString text =
                column == 0
                    ? m_texts[row]
                    : project.translations.value(m_texts[row]).value(project.languages[column]);
            m_table->item(row, column)->setText(text.replace('\n', lineBreakSign));
        }
        QTableWidgetItem* source = m_table->item(row, 0);
        source->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        source->setForeground(row < shownCount ? QBrush() : palette().placeholderText());
        source->setToolTip(
            row < shownCount
                ? QString()
                : Tr::tr("No screen shows this any more. Clear its translations to remove it."));
    }
}

void TextPanel::translate(int row, int column)
{
    if (m_isRefreshing)
        return;
    const QString translation = m_table->item(row, column)->text().replace(lineBreakSign, '\n');
    m_document.edit(Tr::tr("Translate"), [&](Draft& draft) {
        setTranslation(draft.project, m_texts.at(row), draft.project.languages.at(column),
                       translation);
    });
}

QString TextPanel::currentLanguage() const
{
    return m_document.project().languages.value(std::max(0, m_table->currentColumn()));
}

QString TextPanel::askForLanguage(const QString& title, const QString& name)
{
    return QInputDialog::getText(this, title, Tr::tr("A short name, such as de or zh:"),
                                 QLineEdit::Normal, name)
        .simplified();
}

void TextPanel::addLanguage()
{
    if (const QString name = askForLanguage(Tr::tr("Add language"), {}); !name.isEmpty())
        m_document.edit(Tr::tr("Add language"),
                        [&](Draft& draft) { draft.project.languages << name; });
}

void TextPanel::renameCurrentLanguage()
{
    const QString old = currentLanguage();
    if (const QString name = askForLanguage(Tr::tr("Rename language"), old); !name.isEmpty())
        m_document.edit(Tr::tr("Rename language"),
                        [&](Draft& draft) { renameLanguage(draft.project, old, name); });
}

void TextPanel::removeCurrentLanguage()
{
    m_document.edit(Tr::tr("Remove language"),
                    [this](Draft& draft) { removeLanguage(draft.project, currentLanguage()); });
}

void TextPanel::importTable()
{
    const QString path =
        QFileDialog::getOpenFileName(this, Tr::tr("Import texts"), {}, tableFilter());
    if (path.isEmpty())
        return;
    Result<Diagnostics> result;
    const auto importAs = [&](std::optional<CodePage> legacy) {
        m_document.edit(Tr::tr("Import texts"), [&](Draft& draft) {
            result = importTextTable(draft.project, path, legacy);
        });
    };
    importAs({});
    if (!result && result.error().code == codes::textEncoding) {
        const auto legacy = askForEncoding(this, path);
        if (!legacy)
            return;
        importAs(legacy);
    }
    if (!result)
        showError(this, Tr::tr("The texts were not imported."), {result.error()});
    else if (!result->empty())
        showError(this, Tr::tr("The texts were imported, with remarks."), *result);
}

void TextPanel::exportTable()
{
    const QString path = askWhereToSave(this, Tr::tr("Export texts"), "texts.csv", tableFilter());
    if (path.isEmpty())
        return;
    if (const auto written = writeFile(path, exportTextTable(m_document.project())); !written)
        showError(this, Tr::tr("The texts were not exported."), {written.error()});
}

} // namespace t5::ui
