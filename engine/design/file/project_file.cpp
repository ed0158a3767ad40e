#include "engine/design/file/project_file.h"

#include "engine/design/assets/font_maker.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_transaction.h"

#include <QDir>
#include <QFileInfo>

namespace t5 {
namespace {

/// Whether an image can be written under its present name without harming another file.
bool hasItsPlace(const QString& file, const SourceFile& source, const QString& folder)
{
    const auto existing = ImageStore(folder).get(file);
    return existing ? (*existing)->digest == source.digest
                    : staysInFolder(file) && existing.error().code == codes::missingAsset;
}

} // namespace

Result<LoadedProject> loadProject(const QString& path)
{
    return readFile(path, maxProjectBytes)
        .and_then([&](const Bytes& contents) { return parseProject(contents, path); })
        .map([&](ParsedProject parsed) {
            if (const auto profile = FirmwareProfile::of(parsed.project);
                profile && parsed.project.libraries.isEmpty() && parsed.project.pictures.isEmpty())
                fitToFirmware(parsed.project, *profile, ImageStore());
            return LoadedProject{std::move(parsed.project),
                                 ImageStore(QFileInfo(path).absolutePath()),
                                 std::move(parsed.warnings)};
        });
}

Result<Project> saveProject(Project project, ImageStore& images, const QString& path)
{
    const QString folder = QFileInfo(path).absolutePath();
    ImageStore store = images;
    pinGlyphSlots(project, store);
    if (folder != store.folder()) {
        // A program stays where its compiler puts it.
        if (!staysInFolder(project.program) && !store.folder().isEmpty())
            project.program = QDir(store.folder()).absoluteFilePath(project.program);
        // They must be read while the store still knows where they are.
        for (const QString& file : project.sourceFiles())
            std::ignore = store.get(file);
        store.moveTo(folder);
        if (QDir::isAbsolutePath(project.program))
            project.program = QDir(folder).relativeFilePath(project.program);
    }

    FileTransaction transaction;
    for (const QString& original : project.sourceFiles()) {
        const auto source = store.get(original);
        if (!source || !store.isUnsaved(original))
            continue;
        QString file = original;
        for (int number = 1; !hasItsPlace(file, **source, folder); ++number) {
            const QFileInfo name(QString(original).replace('\\', '/'));
            const QString suffix = number > 1 ? '-' + QString::number(number) : QString();
            file = store.add(
                name.completeBaseName() + suffix + '.' + name.suffix(), (*source)->contents,
                staysInFolder(original) && name.path() != "." ? name.path() : "images");
        }
        project.replaceSourceFile(original, file);
        if (!QFileInfo::exists(store.pathOf(file)))
            transaction.write(store.pathOf(file), (*source)->contents);
        store.markSaved(file);
    }

    const Bytes contents = serializeProject(project);
    if (std::cmp_greater(contents.size(), maxProjectBytes)) {
        return fail(codes::limitExceeded, path,
                    Tr::tr("The project would be larger than the limit of 32 MB, and could not be "
                           "opened again. Remove some large bitmaps."));
    }
    transaction.write(path, contents);
    return transaction.commit().map([&] {
        images = std::move(store);
        return std::move(project);
    });
}

} // namespace t5
