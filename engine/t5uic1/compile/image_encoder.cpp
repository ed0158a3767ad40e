#include "engine/t5uic1/compile/image_encoder.h"

#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

/// Raise it when pictures come out differently, so that the disk cache is not believed.
constexpr int pictureEncoderVersion = 2;

QString keyOf(const SourceFile& source, std::initializer_list<int> settings)
{
    QString key = source.digest.toHex();
    for (const int setting : settings)
        key += ' ' + QString::number(setting);
    return key;
}

QString keyOf(const SourceFile& source, const IconRecipe& recipe, int quality)
{
    const Recolor& recolor = recipe.recolor;
    return keyOf(source,
                 {recipe.size.width, recipe.size.height, recipe.matte.value, int{recipe.liftsDark},
                  int{recipe.keepsBytes}, static_cast<int>(recolor.mode), recolor.tint.value,
                  recolor.degrees, quality});
}

} // namespace

Result<Bytes> ImageEncoder::picture(const PictureAsset& picture, const PanelSettings& panel,
                                    const ImageStore& images)
{
    const auto source = images.get(picture.file);
    if (!source)
        return Failure(source.error());
    const QString path = images.pathOf(picture.file);
    const PictureRecipe recipe = recipeFor(picture, panel);
    const auto [left, top, right, bottom] = recipe.crop;
    const QString key =
        keyOf(**source, {pictureEncoderVersion, recipe.glass.width, recipe.glass.height,
                         degrees(recipe.rotation), left, top, right, bottom, degrees(recipe.turn),
                         static_cast<int>(recipe.fit), int{recipe.keepsBytes}});
    return m_pictures.get(path + key, [&]() -> Result<Bytes> {
        if (auto cached = m_cache.find(key))
            return std::move(*cached);
        ++m_encodeCount;
        auto jpeg = convertPicture((*source)->contents, path, recipe);
        if (jpeg && *jpeg != (*source)->contents)
            m_cache.store(key, *jpeg);
        return jpeg;
    });
}

Result<PackedIcon> ImageEncoder::icon(const IconAsset& icon, const LibraryAsset& library,
                                      const Project& project, const ImageStore& images)
{
    const auto source = images.get(icon.file);
    if (!source)
        return Failure(source.error());
    const QString path = images.pathOf(icon.file);
    const IconRecipe recipe = recipeFor(icon, library, project);
    return m_icons.get(path + keyOf(**source, recipe, library.quality),
                       [&]() -> Result<PackedIcon> {
                           if (auto kept = keptIcon((*source)->contents, recipe))
                               return std::move(*kept);
                           ++m_encodeCount;
                           return prepareIcon((*source)->contents, path, recipe)
                               .and_then([&](const QImage& image) {
                                   return packIcon(image, library.quality, path);
                               });
                       });
}

Result<PackedIcon> ImageEncoder::bakedText(const BakedText& text)
{
    constexpr int quality = 96;
    return m_icons.get(text.key(), [&] {
        ++m_encodeCount;
        return packIcon(text.render(), quality, text.text);
    });
}

Result<PackedIcon> ImageEncoder::baked(const QString& key, const QImage& pixels)
{
    constexpr int quality = 95;
    return m_icons.get(key, [&] {
        ++m_encodeCount;
        return packIcon(pixels, quality, {});
    });
}

std::optional<FittedLibrary> ImageEncoder::fitted(const LibraryAsset& library,
                                                  const IconLibrary& icons, const Project& project,
                                                  const ImageStore& images,
                                                  const Progress& progress)
{
    QList<IconAsset> built = library.icons;
    built.removeIf([&](const IconAsset& icon) {
        return !icons.contains(static_cast<std::uint8_t>(icon.number));
    });
    QString key = QString::number(library.maxBanks);
    for (const IconAsset& icon : std::as_const(built))
        key += '\n' + QString::number(icon.number) +
               keyOf(*images.get(icon.file).value(), recipeFor(icon, library, project),
                     library.quality);

    auto result = m_fitted.get(key, [&] {
        std::map<std::uint8_t, BudgetedIcon> budgeted;
        for (const IconAsset& icon : std::as_const(built)) {
            const auto number = static_cast<std::uint8_t>(icon.number);
            const ImageStore::File source = images.get(icon.file).value();
            budgeted[number] = {
                icons.at(number),
                prepareIcon(source->contents, {}, recipeFor(icon, library, project))
                    .value_or(QImage()),
                keptIcon(source->contents, recipeFor(icon, library, project)).has_value()};
        }
        return fitLibrary(budgeted, library.quality,
                          static_cast<std::size_t>(library.maxBanks) * bankBytes, progress);
    });
    if (progress.isCancelled())
        m_fitted.forget(key);
    return result;
}

} // namespace t5
