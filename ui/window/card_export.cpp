#include "ui/window/card_export.h"

#include "engine/bundle/folder_export.h"
#include "engine/support/tr.h"
#include "ui/common/widgets.h"

#include <QFileDialog>
#include <QSettings>

namespace t5::ui {
namespace {

constexpr auto exportFolderKey = "folders/export";

QString summaryOf(const DwinSet& set, const FolderExport& target)
{
    QStringList names;
    for (const SetFile& file : set.files)
        names << file.name;
    QStringList paragraphs{QDir::toNativeSeparators(target.setFolder()) + '\n' + names.join(", ")};
    if (set.find(FileRole::Font) != nullptr)
        paragraphs << Tr::tr("The font in it replaces the panel's factory font.");
    for (const Diagnostic& warning : target.diagnostics())
        paragraphs << fill("%1: %2", QFileInfo(warning.file).fileName(), warning.message);
    QStringList steps;
    for (const QString& step : flashingSteps())
        steps << fill("%1. %2", steps.size() + 1, step);
    return (paragraphs << steps.join('\n')).join("\n\n");
}

} // namespace

void exportCardInteractively(const DwinSet& set, const QString& firstFolder, QWidget* parent)
{
    const QString folder = QFileDialog::getExistingDirectory(
        parent, Tr::tr("Choose the SD card, or a folder for DWIN_SET"),
        QSettings().value(exportFolderKey, firstFolder).toString());
    if (folder.isEmpty())
        return;
    QSettings().setValue(exportFolderKey, folder);

    const FolderExport target(set, folder);
    if (!hasErrors(target.diagnostics()) && !target.foreignFilesReplaced().isEmpty() &&
        ask(parent, Tr::tr("Replace files that T5 Studio did not write?"),
            target.foreignFilesReplaced().join(", "), {Tr::tr("&Replace"), Tr::tr("Cancel")}) != 0)
        return;
    if (const auto written = target.write(); !written)
        showError(parent, Tr::tr("Nothing was exported."), {written.error()});
    else
        inform(parent, Tr::tr("The SD card files are ready."), summaryOf(set, target));
}

} // namespace t5::ui
