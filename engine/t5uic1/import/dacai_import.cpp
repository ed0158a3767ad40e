#include "engine/t5uic1/import/dacai_import.h"

#include "engine/design/elements/picture_shape.h"
#include "engine/design/model/references.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/values/qt_bytes.h"

namespace t5 {

namespace {

Result<> addPicture(LoadedProject& into, const SetFile& file, int number, const QString& path)
{
    return dacai::readPicture(file, path).map([&](const Surface& pixels) {
        const bool isJpeg = file.name.endsWith(".jpg");
        const QString name = fill("picture %1", number);
        into.project.pictures << PictureAsset{
            .name = uniqueName(name, namesOf(into.project.pictures)),
            .file = into.images.add(QString::number(number) + (isJpeg ? ".jpg" : ".png"),
                                    isJpeg ? file.contents : toPng(toQImage(pixels))),
            .bank = number,
            .turn = into.project.panel.rotation,
            .keepsBytes = isJpeg,
            .homeBank = number};
    });
}

Result<> addLibrary(LoadedProject& into, const SetFile& file, int number, const QString& path)
{
    return dacai::readLibrary(file.contents, path).map([&](const dacai::Library& icons) {
        const QStringList taken = namesOf(into.project, Target::Icon);
        LibraryAsset library{
            .name = uniqueName(fill("library %1", number), namesOf(into.project.libraries)),
            .bank = number,
            .cardName = ".ICO",
            .homeBank = number};
        for (const auto& [icon, pixels] : icons)
            library.icons << IconAsset{
                uniqueName(fill("icon %1-%2", number, icon), taken),
                into.images.add(QString::number(icon).rightJustified(3, '0') + ".png",
                                toPng(toQImage(pixels)), fill("images/%1", number)),
                icon};
        into.project.libraries << library;
    });
}

} // namespace

Result<LoadedProject> importDacaiSet(const DwinSet& set, const QString& name)
{
    constexpr int brightest = 63;
    PanelSettings panel = panelPresets().front().settings;
    panel.clone = Clone::Dacai;
    panel.backlight = brightest;
    LoadedProject result{
        Project::create(toName(name).isEmpty() ? Tr::tr("Untitled") : toName(name), panel)};
    Project& project = result.project;
    QStringList leftOut = set.passedOver;
    for (const SetFile& file : set.files) {
        const auto picture = dacai::pictureNumber(file.name);
        const auto number = picture ? picture : dacai::libraryNumber(file.name);
        if (number >= bankCount) {
            leftOut << file.name;
        } else if (number) {
            if (const auto added =
                    (picture ? addPicture : addLibrary)(result, file, *number, set.pathOf(file));
                !added)
                return Failure(added.error());
        } else if (file.name == dacai::fontName) {
            project.theme.dacaiFont = result.images.add("font.ttf", file.contents, "fonts");
        } else if (file.name == dacai::settingsName) {
            project.theme.dacaiSettings =
                QString::fromLatin1(toQByteArray(file.contents).left(4096));
        }
    }
    if (!project.pictures.isEmpty())
        project.screens.clear();
    for (const PictureAsset& picture : std::as_const(project.pictures))
        project.screens << Page{.name = picture.name,
                                .elements = {Element{PictureShape{picture.name}}}};
    if (!leftOut.isEmpty())
        result.warnings.push_back(
            {codes::strayFile, set.location,
             fill(Tr::tr("These files are no images numbered 0 to 15, and were left out: %1."),
                  leftOut.mid(0, 12).join(", ") + (leftOut.size() > 12 ? ", …" : ""))});
    return result;
}

} // namespace t5
