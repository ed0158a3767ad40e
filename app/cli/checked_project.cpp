#include "app/cli/checked_project.h"

#include "engine/bundle/project_check.h"
#include "engine/project/file/project_file.h"

namespace t5::cli {

Result<CheckedProject> CheckedProject::load(const QString& path)
{
    return loadProject(path).map([&](const LoadedProject& loaded) {
        CheckedProject checked{
            path,
            loaded.project,
            AssetBuilder(DiskCache::standard()).build(loaded.project, loaded.images),
            {}};
        checked.problems = checkProject(checked.project, *checked.assets, path);
        for (const Diagnostic& warning : loaded.warnings)
            checked.problems.push_back({warning});
        return checked;
    });
}

Diagnostics CheckedProject::diagnostics(std::optional<PageRef> screen) const
{
    return spelledOut(screen ? concerning(*screen, problems) : problems, project);
}

} // namespace t5::cli
