#include "engine/design/edit/image_edits.h"

#include "engine/design/edit/icon_edits.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/model/hardware.h"
#include "engine/design/model/references.h"
#include "engine/pixels/qt_images.h"

#include <QFileInfo>

namespace t5 {
namespace {

QString nameFor(const QString& file)
{
    const QString name = toName(QFileInfo(file).completeBaseName());
    return name.isEmpty() ? Tr::tr("image") : name;
}

bool hasSeeThroughPixels(const ImageStore& images, const QString& file)
{
    const QImage image = images.get(file)
                             .and_then([&](const ImageStore::File& source) {
                                 return decodeSourceImage(source->contents, file);
                             })
                             .value_or(QImage());
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(reinterpret_cast<const QRgb*>(image.constScanLine(y)),
                            static_cast<std::size_t>(image.width()));
        if (std::ranges::any_of(row, [](QRgb pixel) { return qAlpha(pixel) < 128; }))
            return true;
    }
    return false;
}

} // namespace

Size sourceSizeOf(const ImageStore& images, const QString& file)
{
    return images.get(file)
        .and_then(
            [&](const ImageStore::File& source) { return sourceImageSize(source->contents, file); })
        .value_or(Size{});
}

bool looksLikePicture(const Project& project, const ImageStore& images, const QString& file)
{
    const Size size = sourceSizeOf(images, file);
    const Size screen = project.panel.screenSize();
    return size == physicalSize(project.panel.model) ||
           (size.width >= screen.width && size.height >= screen.height &&
            size.width != size.height);
}

QString addPicture(Project& project, const ImageStore& images, const QString& file)
{
    if (const auto known = std::ranges::find(project.pictures, file, &PictureAsset::file);
        known != project.pictures.end())
        return known->name;
    PictureAsset picture{uniqueName(nameFor(file), namesOf(project.pictures)), file};
    // A picture from an existing set is already turned for the panel, and has its bank in its name.
    if (const Size size = sourceSizeOf(images, file); size == physicalSize(project.panel.model)) {
        if (size != project.panel.screenSize())
            picture.turn = project.panel.rotation;
        const int bank = leadingNumber(QFileInfo(file).fileName()).value_or(bankCount);
        if (file.endsWith(".jpg", Qt::CaseInsensitive) && bank < bankCount &&
            std::ranges::count(project.pictures, bank, &PictureAsset::bank) == 0)
            picture.bank = picture.homeBank = bank;
    }
    project.pictures << picture;
    return picture.name;
}

QString addIcon(Project& project, const ImageStore& images, const QString& file)
{
    for (const LibraryAsset& library : std::as_const(project.libraries)) {
        if (const auto known = std::ranges::find(library.icons, file, &IconAsset::file);
            known != library.icons.end())
            return known->name;
    }
    return appendIcon(project, newIcon(project, images, file));
}

IconAsset newIcon(const Project& project, const ImageStore& images, const QString& file)
{
    IconAsset icon{nameFor(file), file};
    icon.liftsDark = hasSeeThroughPixels(images, file);
    icon.keepsBytes =
        images.get(file)
            .map([](const ImageStore::File& source) { return isReadyIcon(source->contents); })
            .value_or(false);
    const Size size = sourceSizeOf(images, file);
    const Size screen = project.panel.screenSize();
    if (size.width > screen.width || size.height > screen.height) {
        const QSize half = toQSize(size).scaled(toQSize(screen) / 2, Qt::KeepAspectRatio);
        icon.size.width = std::max(2, half.width() & ~1);
    }
    return icon;
}

QString appendIcon(Project& project, IconAsset icon)
{
    const auto nextNumber = [](const LibraryAsset& library) {
        return library.icons.isEmpty()
                   ? 0
                   : std::ranges::max(library.icons, {}, &IconAsset::number).number + 1;
    };
    auto library = std::ranges::find_if(project.libraries, [&](const LibraryAsset& each) {
        return nextNumber(each) < iconSlotCount;
    });
    if (library == project.libraries.end()) {
        addLibrary(project);
        library = project.libraries.end() - 1;
    }
    icon.name = uniqueName(icon.name, namesOf(project, Target::Icon));
    icon.number = nextNumber(*library);
    library->icons << icon;
    return icon.name;
}

Element iconElement(const Project& project, const ImageStore& images, const QString& icon)
{
    IconShape shape{.icon = icon};
    if (const IconAsset* asset = project.findIcon(icon); asset != nullptr &&
                                                         project.resolve(asset->matte) == black &&
                                                         hasSeeThroughPixels(images, asset->file))
        shape.transparency.filter = Transparency::Filter::NearBlack;
    return {shape};
}

} // namespace t5
