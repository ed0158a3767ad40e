#include "engine/t5uic1/compile/card_for_screen.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/image_encoder.h"
#include "engine/t5uic1/compile/themed_sources.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/values/qt_bytes.h"

#include <QResource>
#include <QTransform>

namespace t5 {

namespace {

Surface toSurface(const QImage& image)
{
    Surface pixels(toSize(image.size()));
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            pixels.plot({x, y}, toColor(image.pixel(x, y)));
    }
    return pixels;
}

Result<Bytes> pictureFor(const BankFile& file, const ThemedSources& sources)
{
    constexpr int quality = 95;
    const auto encoded = [](const QImage& stored) {
        return encodeJpeg(stored, Sampling::Yuv420, quality);
    };
    const PictureAsset* asset = findNamed(sources.project.pictures, file.name);
    if (asset == nullptr)
        return encoded(decodeJpegToImage(file.contents));
    const PictureRecipe recipe = recipeFor(*asset, sources.project.panel);
    return sources.images.get(asset->file)
        .and_then([&](const ImageStore::File& source) -> Result<Bytes> {
            // Its loader wants the end marker last.
            if (const auto header = inspectJpeg(source->contents);
                recipe.keepsBytes && recipe.crop.isEmpty() && recipe.turn == recipe.rotation &&
                header && header->baseline && header->sampling == Sampling::Yuv420 &&
                header->size == recipe.glass && header->length)
                return Bytes(source->contents.begin(),
                             source->contents.begin() +
                                 static_cast<std::ptrdiff_t>(*header->length));
            return framePicture(source->contents, sources.images.pathOf(asset->file), recipe)
                .map([&](const QImage& upright) {
                    return encoded(
                        upright.transformed(QTransform().rotate(-degrees(recipe.rotation))));
                });
        });
}

Result<Bytes> libraryFor(const BankFile& file, const ThemedSources& sources)
{
    dacai::Library library;
    if (file.kind == BankFile::Kind::Labels) {
        for (const auto& [number, icon] :
             readIconLibrary(file.contents, {}).value_or(IconLibrary()))
            library[number] = decodeJpeg(icon.jpeg).value_or(Surface(icon.size));
        return dacai::writeLibrary(library);
    }
    const LibraryAsset& asset = *findNamed(sources.project.libraries, file.name);
    for (const IconAsset& icon : asset.icons) {
        const auto image =
            sources.images.get(icon.file).and_then([&](const ImageStore::File& source) {
                return prepareIcon(source->contents, sources.images.pathOf(icon.file),
                                   recipeFor(icon, asset, sources.project));
            });
        if (!image)
            return Failure(image.error());
        library[icon.number] = toSurface(*image);
    }
    return dacai::writeLibrary(library);
}

} // namespace

Result<CardFor> usualCardFor(const PanelSettings& panel, const QString& file)
{
    if (panel.clone == Clone::Tjc)
        return fail(codes::foreignPanel, file,
                    Tr::tr("A TJC screen loads only tjc.tft, a compiled project that none but "
                           "TJC's own editor can write. It keeps the stock icons. For a card for "
                           "other screens, use --for."));
    if (panel.clone == Clone::Synwit)
        return fail(codes::foreignPanel, file,
                    Tr::tr("No file format of a SYNWIT or VIEWE screen is known. For a card for "
                           "other screens, use --for."));
    return panel.clone == Clone::Dacai ? CardFor::Dacai : CardFor::Dwin;
}

Result<DwinSet> cardFor(CardFor screen, const Project& project, const ImageStore& images,
                        const BuiltAssets& built)
{
    DwinSet set = screen == CardFor::Dacai ? DwinSet() : built.set;
    if (screen == CardFor::Dwin)
        return set;
    if (project.panel.screenSize() != Size{272, 480})
        return fail(codes::foreignPanel, project.name,
                    Tr::tr("A DACAI is always 272x480 and upright. Choose the Ender-3 V2's panel "
                           "and rotation."));
    const auto add = [&](const QString& name, Bytes contents) {
        set.beside.push_back({QString(dacai::folderName) + '/' + name, std::move(contents)});
    };
    const ThemedSources sources = themedSources(project, images, Sampling::Yuv420);
    for (const BankFile& file : built.bankFiles) {
        const bool isPicture = file.kind == BankFile::Kind::Picture;
        if (!file.banks)
            continue;
        auto contents = isPicture ? pictureFor(file, sources) : libraryFor(file, sources);
        if (!contents)
            return Failure(contents.error());
        add(fill(isPicture ? "image/%1.jpg" : "icon/%1.zico", file.banks->first),
            std::move(*contents));
    }
    const PrinterTheme& theme = project.theme;
    const auto font = theme.dacaiFont.isEmpty()
                          ? copyOf(QResource(":/fonts/dacai").uncompressedData())
                          : images.get(theme.dacaiFont).map([](const ImageStore::File& own) {
                                return own->contents;
                            });
    if (!font)
        return Failure(font.error());
    add(dacai::fontName, *font);
    add("truefont/truefont.ini", toBytes("[setting]\r\r\nfont0=font.ttf"));
    // Creality's own. R1 is the baud rate, and what the others mean is not known.
    add(dacai::settingsName, theme.dacaiSettings.isEmpty()
                                 ? toBytes("R1=07; 115200\nR2=0C;\nR3=6F;\nRFA=01;\nRFC=18;")
                                 : copyOf(theme.dacaiSettings.toLatin1()));
    return set;
}

} // namespace t5
