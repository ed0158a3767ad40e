#include "engine/t5uic1/import/lone_file.h"

#include "engine/design/edit/icon_edits.h"
#include "engine/design/edit/image_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/import/set_import.h"

#include <QFileInfo>
#include <QImageReader>

namespace t5 {
namespace {

Result<> addLonePicture(LoadedProject& lone, const SetFile& file, const QString& path)
{
    const auto image = decodeSourceImage(file.contents, path);
    if (!image)
        return Failure(image.error());
    const auto header = inspectJpeg(file.contents);
    if (const auto model = header ? modelOfSize(header->size) : std::nullopt;
        model && roleOf(file.name) == FileRole::Picture) {
        lone.project.panel.model = *model;
        importPicture(lone, file);
    } else {
        lone.project.panel.rotation =
            image->height() > image->width() ? Rotation::Deg90 : Rotation::Deg0;
        addPicture(lone.project, lone.images, lone.images.add(file.name, file.contents));
    }
    return {};
}

Result<> addLoneFile(LoadedProject& lone, CardPart part, const SetFile& file, const QString& path)
{
    if (part == CardPart::Pictures)
        return addLonePicture(lone, file, path);
    if (part == CardPart::Config)
        return importConfig(lone, file, path);
    if (part == CardPart::Font)
        return importFont(lone, file, path);
    lone.project.libraries.clear();
    return importLibrary(lone, file, path);
}

} // namespace

std::optional<CardPart> partOfFile(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "ico")
        return CardPart::Icons;
    if (suffix == "hzk")
        return CardPart::Font;
    if (suffix == "cfg")
        return CardPart::Config;
    if (suffix == "svg" || suffix == "svgz" ||
        QImageReader::supportedImageFormats().contains(suffix.toLatin1()))
        return CardPart::Pictures;
    return std::nullopt;
}

LoadedProject newLoneFile(CardPart part)
{
    Project project = Project::create(usualFileName(part), {});
    project.config.isShipped = part == CardPart::Config;
    if (part == CardPart::Config)
        project.panel.rotation = Rotation::Deg90;
    if (part == CardPart::Font)
        project.panel.font = FontSource::Project;
    if (part == CardPart::Icons)
        addLibrary(project);
    return {project};
}

Result<LoadedProject> openLoneFile(const QString& path, CardPart part)
{
    auto contents =
        part == CardPart::Pictures ? readSourceFile(path) : readFile(path, 16 * megabyte);
    if (!contents)
        return Failure(contents.error());
    const SetFile file{QFileInfo(path).fileName(), std::move(*contents)};
    LoadedProject lone = newLoneFile(part);
    if (const auto added = addLoneFile(lone, part, file, path); !added)
        return Failure(added.error());
    if (part == CardPart::Font && !Font::read(file.contents, path, Font())->hasIntactQrTables())
        lone.warnings.push_back({codes::fontQrTables, path,
                                 Tr::tr("It overwrites the tables that the panel builds QR codes "
                                        "from. Saving restores them.")});
    return lone;
}

Result<Bytes> loneFileContents(CardPart part, const BuiltAssets& assets, const QString& path)
{
    for (const Problem& problem : assets.problems) {
        if (const Diagnostic& fault = problem.diagnostic; fault.isError())
            return fail(fault.code, fault.file.isEmpty() ? path : fault.file, fault.message);
    }
    if (part == CardPart::Font)
        return assets.font.contents;
    if (part == CardPart::Config)
        return findFile(assets.set, FileRole::Config)->contents;
    return assets.bankFiles.at(0).contents;
}

QString usualFileName(CardPart part)
{
    if (part == CardPart::Font || part == CardPart::Config)
        return part == CardPart::Font ? fontFileName : configFileName;
    return part == CardPart::Icons ? "9.ICO" : "0_start.jpg";
}

} // namespace t5
