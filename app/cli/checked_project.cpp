#include "app/cli/checked_project.h"

#include "engine/design/edit/bank_edits.h"
#include "engine/design/file/project_file.h"
#include "engine/design/file/project_lock.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/check/project_check.h"

namespace t5::cli {

Result<LoadedProject> forFirmware(LoadedProject loaded, const QString& firmware, Fitting fitting)
{
    if (firmware.isEmpty())
        return loaded;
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
    AssetBuilder builder(DiskCache::standard());
    CheckedProject checked{
        path, loaded.project, builder.build(loaded.project, loaded.images), {}, loaded.images};
    if (oversize == Oversize::Fit && fitLibraries(checked.project, *checked.assets))
        checked.assets = builder.build(checked.project, loaded.images);
    checked.problems = checkProject(checked.project, *checked.assets, path);
    for (const Diagnostic& warning : loaded.warnings)
        checked.problems.push_back({warning});
    return checked;
}

Diagnostics CheckedProject::pinSlots() const
{
    if (project.panel.font != FontSource::Project ||
        project.font.glyphSlots() == assets->font.assignment.glyphSlots)
        return {};
    const auto lock = ProjectLock::acquire(path);
    // Saving would drop any field that was not understood.
    if (auto loaded = loadProject(path); lock && loaded && loaded->warnings.empty() &&
                                         saveProject(loaded->project, loaded->images, path))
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
