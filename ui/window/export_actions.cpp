#include "ui/window/export_actions.h"

#include "engine/families/families.h"
#include "engine/files/file_names.h"
#include "engine/files/files.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5uic1/compile/card_for_screen.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/text/csv.h"
#include "ui/card/card_export.h"
#include "ui/document/build_status.h"
#include "ui/widgets/widgets.h"
#include "ui/window/code_export.h"
#include "ui/window/project_places.h"

#include <QDir>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace t5::ui {

ExportActions::ExportActions(Document& document, Analysis& analysis, const DocumentFile& file,
                             QWidget* window)
    : m_document(document), m_analysis(analysis), m_file(file), m_window(window),
      m_export(makeAction(this, {Tr::tr("&Export SD card…"), "card", {Qt::CTRL | Qt::Key_E}},
                          [this] { exportCard(ExportForm::Folder); })),
      m_otherExports{
          makeAction(this, {Tr::tr("Export as &zip…")}, [this] { exportCard(ExportForm::Zip); }),
          makeAction(this, {Tr::tr("Export card i&mage…")},
                     [this] { exportCard(ExportForm::CardImage); })},
      m_generate(makeAction(this,
                            {Tr::tr("&Generate code…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
                            [this] { generateCode(); })),
      m_addresses(makeAction(this, {Tr::tr("Export a&ddresses…")}, [this] { exportAddresses(); }))
{
    m_export->setIconText(Tr::tr("Export SD card"));
    m_addresses->setVisible(false);
    connect(&document, &Document::changed, this,
            [this] { m_addresses->setVisible(m_document.project().panel.isT5l()); });
}

QList<QAction*> ExportActions::actions() const
{
    return QList{m_export} + m_otherExports + QList{m_generate, m_addresses};
}

void ExportActions::addTo(QToolBar& bar) const
{
    addWithCaption(bar, m_export);
    auto* button = static_cast<QToolButton*>(bar.widgetForAction(m_export));
    button->setMenu(new QMenu(button));
    button->menu()->addActions(m_otherExports);
    button->setPopupMode(QToolButton::MenuButtonPopup);
}

bool ExportActions::isFitForExport(const QString& refusal, std::optional<DiagnosticCode> excused)
{
    if (!awaitAssets(m_document, m_window))
        return false;
    Diagnostics errors = m_analysis.errors();
    std::erase_if(errors, [&](const Diagnostic& error) { return error.code == excused; });
    if (!errors.empty()) {
        Q_EMIT refused();
        showError(m_window, refusal, errors);
        return false;
    }
    // What goes to a panel now must stay where it is.
    m_document.edit(Tr::tr("Settle glyph slots"), [this](Draft& draft) {
        if (!draft.project.panel.isT5l())
            pinGlyphSlots(draft.project, m_document.images());
    });
    return awaitAssets(m_document, m_window);
}

void ExportActions::exportCard(ExportForm form)
{
    if (!isFitForExport(Tr::tr("The card would not work, so nothing was exported.")))
        return;
    const Project& project = m_document.project();
    const QString folder = QDir(writableFolder()).filePath(portableName(project.name));
    if (project.panel.isT5l()) {
        exportCardInteractively(DwinSet(m_document.assets()->set), form, folder, m_window,
                                t5lFamily().rules);
        return;
    }
    std::optional<CardFor> screen;
    if (!project.theme.firmware.isEmpty() && project.panel.clone == Clone::None) {
        constexpr std::array screens{CardFor::All, CardFor::Dwin, CardFor::Dacai};
        const int answer = askWhich(m_window, Tr::tr("Which screen is the card for?"),
                                    Tr::tr("Printers come with either, and each takes only its own "
                                           "folder. The Help menu tells them apart."),
                                    {Tr::tr("&Both"), "&DWIN", "DA&CAI", Tr::tr("Cancel")});
        if (answer >= std::ssize(screens))
            return;
        screen = screens.at(static_cast<std::size_t>(answer));
    }
    // A copy, since the project's images can change on the disk while the dialogs are open.
    if (const auto set = (screen ? *screen : usualCardFor(project.panel, project.name))
                             .and_then([&](CardFor chosen) {
                                 return cardFor(chosen, project, m_document.images(),
                                                *m_document.assets());
                             }))
        exportCardInteractively(*set, form, folder, m_window, t5uic1Rules());
    else
        showError(m_window, Tr::tr("Nothing was exported."), {set.error()});
}

void ExportActions::generateCode()
{
    if (isFitForExport(Tr::tr("The project has errors, so no code was written."),
                       t5l::codes::programInvalid))
        generateCodeInteractively(Project(m_document.project()), BuiltAssets(*m_document.assets()),
                                  m_file.path(), writableFolder(), m_window);
}

void ExportActions::exportAddresses()
{
    if (!isFitForExport(Tr::tr("The addresses were not exported.")))
        return;
    const QString path = askWhereToSave(m_window, Tr::tr("Export addresses"),
                                        QDir(writableFolder()).filePath("addresses.csv"),
                                        Tr::tr("CSV tables (*.csv);;All files (*)"));
    if (path.isEmpty())
        return;
    if (const auto written = writeFile(
            path, formatCsv(t5l::addressTable(m_document.project()), CsvCells::TextsAndNumbers));
        !written)
        showError(m_window, Tr::tr("The addresses were not exported."), {written.error()});
}

} // namespace t5::ui
