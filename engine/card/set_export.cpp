#include "engine/card/set_export.h"

#include "engine/card/archive.h"
#include "engine/card/card_image.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_transaction.h"

namespace t5 {

ExportForm formOf(const QString& path)
{
    if (path.endsWith(".zip", Qt::CaseInsensitive))
        return ExportForm::Zip;
    return path.endsWith(".img", Qt::CaseInsensitive) ? ExportForm::CardImage : ExportForm::Folder;
}

Result<> exportAsFile(const DwinSet& set, const QString& path, Progress& progress)
{
    FileTransaction transaction;
    if (formOf(path) == ExportForm::Zip) {
        transaction.write(path, zipOf(set));
    } else if (const auto image = makeCardImage(set, path)) {
        transaction.write(path, image->start, image->length);
    } else {
        return Failure(image.error());
    }
    return transaction.commit(progress);
}

QStringList lastingEffects(const DwinSet& set, const SetRules& rules)
{
    const auto roleOf = [&](const SetFile& file) { return rules.roleOf(file.name); };
    QStringList effects;
    if (std::ranges::count(set.files, FileRole::Font, roleOf) > 0)
        effects << Tr::tr("The font in it replaces the panel's factory font.");
    if (const auto kernel = std::ranges::find(set.files, FileRole::Kernel, roleOf);
        kernel != set.files.end())
        effects << fill(Tr::tr("%1 replaces the panel's own firmware."), kernel->name);
    return effects;
}

QStringList flashingSteps(const DwinSet& set, ExportForm form, const SetRules& rules)
{
    QStringList steps;
    if (form == ExportForm::CardImage) {
        steps << Tr::tr("Write the image to a microSD card of 512 MB or more, with Raspberry Pi "
                        "Imager, balenaEtcher or dd. That erases the card.");
    } else {
        steps << Tr::tr("Format a microSD card with one FAT32 partition of at most 8 GB (MBR) and "
                        "4096-byte clusters.")
              << (!set.beside.empty()
                      ? fill(Tr::tr("Put these folders at the top of the card: %1."),
                             (set.isAllBeside() ? QString() : QString(setFolderName) + ", ") +
                                 set.beside.front().name.section('/', 0, 0))
                  : form == ExportForm::Zip
                      ? Tr::tr("Unpack the zip, so that DWIN_SET is at the top of the card.")
                      : Tr::tr("Copy the DWIN_SET folder to the top of the card."));
    }
    steps << Tr::tr("With the power off, put the card into the slot inside the display, not the "
                    "printer's.")
          << (set.beside.empty()
                  ? rules.loadingStep()
                  : Tr::tr("Switch on, and wait until the screen has stopped changing. A DWIN ends "
                           "in orange."))
          << Tr::tr("Switch off, and take the card out.");
    for (qsizetype i = 0; i < steps.size(); ++i)
        steps[i] = fill("%1. %2", i + 1, steps[i]);
    return steps;
}

} // namespace t5
