#include "ui/window/code_export.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QDir>
#include <QFileDialog>
#include <QSettings>

namespace t5::ui {

void generateCodeInteractively(const Project& project, const BuiltAssets& assets,
                               const QString& file, const QString& startFolder, QWidget* parent)
{
    constexpr auto folderKey = "folders/code";
    const int choice =
        askWhich(parent, Tr::tr("Generate host code in which language?"),
                 Tr::tr("C is for a microcontroller, and also compiles as C++ and for "
                        "Arduino. Python is for a Raspberry Pi or another computer."),
                 {"&C", "&Python", Tr::tr("Cancel")});
    const QString folder = choice == 2 ? QString()
                                       : QFileDialog::getExistingDirectory(
                                             parent, Tr::tr("Choose a folder for the code"),
                                             QSettings().value(folderKey, startFolder).toString());
    if (folder.isEmpty())
        return;
    QSettings().setValue(folderKey, folder);

    Diagnostics warnings;
    const auto files =
        generateCode(project, assets, static_cast<CodeLanguage>(choice), file, &warnings);
    if (const auto written =
            files.and_then([&](const GeneratedFiles& all) { return writeGenerated(all, folder); });
        !written) {
        showError(parent, Tr::tr("No code was written."), {written.error()});
        return;
    }
    if (!warnings.empty())
        showError(parent, Tr::tr("The code was written, with remarks."), warnings);
    QStringList names;
    for (const GeneratedFile& file : *files)
        names << file.path;
    inform(parent, Tr::tr("The code is ready."),
           QDir::toNativeSeparators(folder) + '\n' + names.join(", ") + "\n\n" +
               Tr::tr("The folder \"example\" has a small program that runs it. The panel also "
                      "needs the SD card of this same project."));
}

} // namespace t5::ui
