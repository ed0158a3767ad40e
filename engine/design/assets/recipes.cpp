#include "engine/design/assets/recipes.h"

#include "engine/diagnostics/tr.h"

namespace t5 {

PictureRecipe recipeFor(const PictureAsset& picture, const PanelSettings& panel)
{
    return {panel.isT5l() ? panel.size : physicalSize(panel.model),
            panel.isT5l() ? Rotation::Deg0 : panel.rotation,
            Rect::at(picture.cropAt, picture.cropSize),
            picture.turn,
            picture.fit,
            picture.keepsBytes};
}

IconRecipe recipeFor(const IconAsset& icon, const LibraryAsset& library, const Project& project)
{
    return {icon.size,
            project.resolve(icon.matte),
            icon.liftsDark,
            {library.recolor, project.resolve(library.tint), library.hue},
            icon.keepsBytes};
}

void loadTypefaces(BuiltAssets& built, const Project& project, const ImageStore& images,
                   Memo<Result<SmoothFace::Ref>>& known)
{
    for (const QString& file : project.typefaceFiles()) {
        const auto face = images.get(file).and_then([&](const ImageStore::File& source) {
            return known.get(file + source->digest.toHex(), [&] {
                return SmoothFace::fromBytes(source->contents, images.pathOf(file));
            });
        });
        if (face)
            built.catalog.typefaces[file] = *face;
        else
            built.problems.push_back({face.error()});
    }
}

std::function<QImage(const QString&, Size)> stretchedIcons(const Project& project,
                                                           const ImageStore& images)
{
    return [&, decoded = std::make_shared<QHash<QString, QImage>>()](const QString& name,
                                                                     Size size) {
        const QString key = fill("#%1 %2", size, name);
        if (const IconAsset* asset = project.findIcon(name);
            asset != nullptr && !decoded->contains(key)) {
            const auto image = images.get(asset->file).and_then([&](const ImageStore::File& file) {
                return decodeSourceImage(file->contents, {}, size);
            });
            decoded->insert(key, image ? fitted(*image, size, Fit::Stretch) : QImage());
        }
        return decoded->value(key);
    };
}

} // namespace t5
