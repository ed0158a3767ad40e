#include "app/cli/checked_project.h"

#include "engine/design/edit/bank_edits.h"
#include "engine/design/file/project_file.h"
#include "engine/design/file/project_lock.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/families/designs.h"
#include "engine/files/files.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5uic1/check/project_check.h"

#include <QFileInfo>

namespace t5::cli {

Result<LoadedProject> forFirmware(LoadedProject loaded, const QString& path,
                                  const QString& firmware, Fitting fitting)
{
    if (firmware.isEmpty())
        return loaded;
    if (const auto fit = requireT5uic1(loaded.project, path, Tr::tr("Leave out --firmware.")); !fit)
        return Failure(fit.error());
    return FirmwareProfile::load(firmware).map([&](const FirmwareProfile::Ref& profile) {
        if (fitting == Fitting::Fit || isDrawn(loaded.project))
            fitToFirmware(loaded.project, *profile, loaded.images);
        loaded.project.theme.firmware = firmware;
        return std::move(loaded);
    });
}

Result<CheckedProject> CheckedProject::load(const QString& path, Oversize oversize)
{
    return loadProject(path).map(
        [&](const LoadedProject& loaded) { return of(loaded, path, oversize); });
}

CheckedProject CheckedProject::of(const LoadedProject& loaded, const QString& path,
                                  Oversize oversize)
{
    DesignBuilder builder(DiskCache::standard());
    CheckedProject checked{
        path, loaded.project, builder.build(loaded.project, loaded.images), {}, loaded.images};
    if (oversize == Oversize::Fit && fitLibraries(checked.project, *checked.assets))
        checked.assets = builder.build(checked.project, loaded.images);
    checked.problems = checkDesign(checked.project, *checked.assets, path);
    for (const Diagnostic& warning : loaded.warnings)
        checked.problems.push_back({warning});
    return checked;
}

ExitStatus saveOver(const Project& project, ImageStore& images, const QString& path)
{
    // A folder that is yet to be made has no lock to take.
    const auto lock = ProjectLock::acquire(path);
    if (!lock && lock.error().code == codes::projectLocked)
        return report(lock.error());
    const auto earlier = readFile(path, maxProjectBytes);
    if (const auto saved = saveProject(project, images, path); !saved)
        return report(saved.error());
    if (!earlier || readFile(path, maxProjectBytes) == earlier)
        return ExitStatus::Done;
    QString copy = path + ".bak";
    for (int number = 2; QFileInfo::exists(copy); ++number)
        copy = fill("%1.%2.bak", path, number);
    const auto written = writeFile(copy, *earlier);
    return report(written ? Diagnostic{codes::foreignFile, path,
                                       fill(Tr::tr("The project that was there is kept as %1."),
                                            QFileInfo(copy).fileName())}
                          : written.error());
}

Diagnostics CheckedProject::pinSlots() const
{
    Project settled = project;
    t5l::settleAddresses(settled);
    const bool hasNewAddresses = settled.variables != project.variables;
    if (!hasNewAddresses && (project.panel.font != FontSource::Project ||
                             project.font.glyphSlots() == assets->font.assignment.glyphSlots))
        return {};
    const auto lock = ProjectLock::acquire(path);
    // Saving would drop any field that was not understood.
    auto loaded = loadProject(path);
    if (loaded)
        t5l::settleAddresses(loaded->project);
    const bool isSaved = lock && loaded && loaded->warnings.empty() &&
                         saveProject(loaded->project, loaded->images, path);
    if (hasNewAddresses)
        return {{isSaved ? t5l::codes::addressesSaved : t5l::codes::addressesUnsaved, path,
                 isSaved ? Tr::tr("New variables were given addresses. These were written into the "
                                  "project, so that they stay.")
                         : Tr::tr("New variables were given addresses, which could not be written "
                                  "into the project. Save it in the studio, or they may move.")}};
    if (isSaved)
        return {{codes::fontSlotsSaved, path,
                 Tr::tr("New characters were given slots in the font. These were written into the "
                        "project, so that later exports keep them.")}};
    return {{codes::fontSlotsUnsaved, path,
             Tr::tr("New characters were given slots in the font, which could not be written into "
                    "the project. Save it in the studio, or a later export may move them.")}};
}

Diagnostics CheckedProject::diagnostics(std::optional<PageRef> screen) const
{
    return spelledOut(screen ? concerning(*screen, problems) : problems, project);
}

} // namespace t5::cli
