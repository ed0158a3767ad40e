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
    QString advice =
        Tr::tr("C is for any microcontroller, and Python for a Raspberry Pi or another computer. "
               "Arduino is a library for its IDE and for PlatformIO. MicroPython is for an ESP32 "
               "or a Pico.");
    // In the order of `CodeLanguage`.
    QStringList languages{"&C", "&Python", "&Arduino", "&MicroPython"};
    if (project.panel.isT5l()) {
        advice += "\n\n" + Tr::tr("8051 is an SDCC project for the panel's own core, which then "
                                  "needs no other processor.");
        languages << "&8051";
    }
    const int choice = askWhich(parent, Tr::tr("Generate host code in which language?"), advice,
                                languages + QStringList{Tr::tr("Cancel")});
    const QString folder = choice >= languages.size()
                               ? QString()
                               : QFileDialog::getExistingDirectory(
                                     parent, Tr::tr("Choose a folder for the code"),
                                     QSettings().value(folderKey, startFolder).toString());
    if (folder.isEmpty())
        return;
    QSettings().setValue(folderKey, folder);

    Diagnostics warnings;
    const auto written =
        generateCode(project, assets, static_cast<CodeLanguage>(choice), file, &warnings)
            .and_then([&](const GeneratedFiles& files) {
                return writeGenerated(files, folder, &warnings);
            });
    if (!written) {
        showError(parent, Tr::tr("No code was written."), {written.error()});
        return;
    }
    if (!warnings.empty())
        showError(parent, Tr::tr("The code was written, with remarks."), warnings);
    inform(parent, Tr::tr("The code is ready."),
           QDir::toNativeSeparators(folder) + '\n' + written->join(", ") + "\n\n" +
               Tr::tr("The example is a small program that runs it. The panel also needs the SD "
                      "card of this same project."));
}

} // namespace t5::ui
