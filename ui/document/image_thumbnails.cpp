#include "ui/document/image_thumbnails.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/values/qt_bytes.h"
#include "ui/appearance/icons.h"

#include <QCache>
#include <QTransform>

namespace t5::ui {
namespace {

/// Empty if it was not built.
ByteView jpegOf(const BuiltAssets& assets, const Item& image)
{
    const bool isIcon = image.target == Target::Icon;
    const AssetCatalog& catalog = assets.catalog;
    if (assets.own ||
        (isIcon ? !catalog.icons.contains(image.name) : !catalog.pictures.contains(image.name)))
        return {};
    if (const auto icon = catalog.icons.constFind(image.name); isIcon && !icon->sentJpeg.isEmpty())
        return viewOf(icon->sentJpeg);
    const Bank bank = isIcon ? catalog.icons[image.name].library : catalog.pictures[image.name];
    for (const SetFile* file : bankFilesOf(assets.set)) {
        if (banksOf(*file).first != number(bank) ||
            isIcon != (roleOf(file->name) == FileRole::IconLibrary))
            continue;
        if (!isIcon)
            return file->contents;
        const IconEntry entry = iconEntry(file->contents, catalog.icons[image.name].number);
        if (entry.liesWithin(file->contents.size()))
            return ByteView(file->contents).subspan(entry.offset, entry.length);
    }
    return {};
}

} // namespace

QIcon thumbnailOf(const Document& document, const Item& image)
{
    if (const auto build = t5l::Build::in(*document.assets())) {
        const auto& all =
            image.target == Target::Icon ? build->pixels.icons : build->pixels.pictures;
        if (const t5l::Pixels::Image pixels = all.value(image.name))
            return thumbnailOf(fitted(toQImage(*pixels), {96, 96}, Fit::Contain));
    }
    const ByteView jpeg = jpegOf(*document.assets(), image);
    if (jpeg.empty())
        return icon(document.isBuilding() ? "timer" : "error");

    // Lists ask again at every change, and decoding every image each time would be felt.
    static QCache<std::size_t, QImage> decoded(1024);
    const int turn =
        image.target == Target::Picture ? degrees(document.project().panel.rotation) : 0;
    const std::size_t key = qHashMulti(0, QByteArrayView(jpeg), turn);
    if (!decoded.contains(key)) {
        const QImage upright = decodeJpegToImage(jpeg).transformed(QTransform().rotate(turn));
        decoded.insert(
            key, new QImage(upright.isNull() ? upright : fitted(upright, {96, 96}, Fit::Contain)));
    }
    return thumbnailOf(*decoded[key]);
}

QIcon thumbnailOf(const QImage& image)
{
    const QPixmap pixmap = QPixmap::fromImage(image);
    QIcon result(pixmap);
    result.addPixmap(pixmap, QIcon::Selected);
    return result;
}

} // namespace t5::ui
