#include "app/cli/console.h"
#include "engine/project/edit/text_table.h"
#include "engine/project/file/project_file.h"
#include "engine/project/file/project_lock.h"

namespace t5::cli {
namespace {

Result<> importInto(LoadedProject& loaded, const QString& path, const QString& table)
{
    const auto lock = ProjectLock::acquire(path);
    if (!lock)
        return Failure(lock.error());
    const auto imported = importTextTable(loaded.project, table);
    if (!imported)
        return Failure(imported.error());
    report(*imported);
    return saveProject(loaded.project, loaded.images, path).map([](const Project&) {});
}

} // namespace

ExitStatus texts(const QString& project, const QString& table, const QString& output)
{
    auto loaded = loadProject(project);
    if (!loaded)
        return report(loaded.error());
    if (!table.isEmpty() && report(importInto(*loaded, project, table)) != ExitStatus::Done)
        return ExitStatus::Fault;
    return output.isEmpty() ? ExitStatus::Done
                            : report(writeOutputs({{output, exportTextTable(loaded->project)}}));
}

} // namespace t5::cli
