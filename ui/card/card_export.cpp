#include "ui/card/card_export.h"

#include "engine/card/folder_export.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QSettings>

namespace t5::ui {
namespace {

constexpr auto exportFolderKey = "folders/export";

struct Exported {
    QString path;
    Diagnostics warnings = {};
};

QString summaryOf(const DwinSet& set, ExportForm form, const Exported& exported,
                  const SetRules& rules)
{
    QStringList names;
    for (const auto* files : {&set.files, &set.beside}) {
        for (const SetFile& file : *files)
            names << file.name;
    }
    QStringList paragraphs{QDir::toNativeSeparators(exported.path) + '\n' + names.join(", ")};
    paragraphs << lastingEffects(set, rules);
    for (const Diagnostic& warning : exported.warnings)
        paragraphs << fill("%1: %2", QFileInfo(warning.file).fileName(), warning.message);
    return (paragraphs << flashingSteps(set, form, rules).join('\n')).join("\n\n");
}

bool isConfirmed(const FolderExport& target, QWidget* parent)
{
    QStringList cardFaults;
    for (const Diagnostic& each : target.diagnostics()) {
        if (each.code == codes::cardFormat)
            cardFaults << each.message;
    }
    if (!cardFaults.isEmpty() &&
        ask(parent, Tr::tr("The panel will not read this card."), cardFaults.join("\n\n"),
            {Tr::tr("Export &anyway"), Tr::tr("Cancel")}) != 0)
        return false;
    return target.foreignFilesReplaced().isEmpty() ||
           ask(parent, Tr::tr("Replace files that T5 Studio did not write?"),
               target.foreignFilesReplaced().join(", "),
               {Tr::tr("&Replace"), Tr::tr("Cancel")}) == 0;
}

Result<Exported> exportToFolder(const DwinSet& set, const QString& folder, QWidget* parent,
                                const SetRules& rules)
{
    const FolderExport target =
        runWithProgress(parent, Tr::tr("Looking at what is there"),
                        [&](const Progress&) { return FolderExport(set, folder, rules); });
    if (!hasErrors(target.diagnostics()) && !isConfirmed(target, parent))
        return cancelled(folder);
    return runWithProgress(parent, Tr::tr("Writing the card"),
                           [&](Progress& progress) { return target.write(progress); })
        .map([&] {
            Exported exported{target.setFolder(), target.diagnostics()};
            append(exported.warnings, target.aboutReplacedFiles());
            return exported;
        });
}

QString askWhere(ExportForm form, const QFileInfo& suggestion, QWidget* parent)
{
    const QDir start(QSettings().value(exportFolderKey, suggestion.path()).toString());
    if (form == ExportForm::Zip)
        return askWhereToSave(parent, Tr::tr("Export a zip"),
                              start.filePath(suggestion.fileName() + ".zip"),
                              Tr::tr("Zip archives (*.zip)"));
    if (form == ExportForm::CardImage)
        return askWhereToSave(parent, Tr::tr("Export a card image"),
                              start.filePath(suggestion.fileName() + ".img"),
                              Tr::tr("Card images (*.img)"));
    return QFileDialog::getExistingDirectory(
        parent, Tr::tr("Choose the SD card, or a folder for DWIN_SET"), start.path());
}

} // namespace

bool exportCardInteractively(const DwinSet& set, ExportForm form, const QString& suggestion,
                             QWidget* parent, const SetRules& rules)
{
    const QString path = askWhere(form, QFileInfo(suggestion), parent);
    if (path.isEmpty())
        return false;
    QSettings().setValue(exportFolderKey,
                         form == ExportForm::Folder ? path : QFileInfo(path).path());
    const Result<Exported> exported =
        form == ExportForm::Folder
            ? exportToFolder(set, path, parent, rules)
            : runWithProgress(parent, Tr::tr("Writing the file"), [&](Progress& progress) {
                  return exportAsFile(set, path, progress);
              }).map([&] { return Exported{path}; });
    if (exported)
        inform(parent, Tr::tr("The SD card files are ready."),
               summaryOf(set, form, *exported, rules));
    else if (exported.error().code != codes::cancelled)
        showError(parent, Tr::tr("Nothing was exported."), {exported.error()});
    return exported.has_value();
}

} // namespace t5::ui
