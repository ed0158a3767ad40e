#pragma once

#include "engine/design/assets/baked_text.h"
#include "engine/design/assets/image_store.h"
#include "engine/design/assets/recipes.h"
#include "engine/design/model/project.h"
#include "engine/files/disk_cache.h"
#include "engine/images/icon_conversion.h"
#include "engine/images/picture_conversion.h"
#include "engine/t5uic1/formats/library_budget.h"
#include "engine/values/memo.h"

namespace t5 {

/// Turns a project's images into JPEGs, and remembers them by everything that goes into them.
class ImageEncoder {
public:
    explicit ImageEncoder(DiskCache cache) : m_cache(std::move(cache)) {}

    [[nodiscard]] Result<Bytes> picture(const PictureAsset& picture, const PanelSettings& panel,
                                        const ImageStore& images);
    [[nodiscard]] Result<PackedIcon> icon(const IconAsset& icon, const LibraryAsset& library,
                                          const Project& project, const ImageStore& images);
    [[nodiscard]] Result<PackedIcon> bakedText(const BakedText& text);
    [[nodiscard]] Result<PackedIcon> baked(const QString& key, const QImage& pixels);

    /// `icons`, which are the library's, within its size budget.
    [[nodiscard]] std::optional<FittedLibrary>
    fitted(const LibraryAsset& library, const IconLibrary& icons, const Project& project,
           const ImageStore& images, const Progress& progress);

    /// How many images were encoded, rather than remembered.
    [[nodiscard]] int encodeCount() const { return m_encodeCount; }

private:
    DiskCache m_cache;
    // A generation of each holds more than the panel can.
    Memo<Result<Bytes>> m_pictures{64};
    Memo<Result<PackedIcon>> m_icons{4096};
    Memo<std::optional<FittedLibrary>> m_fitted{16};
    int m_encodeCount = 0;
};

} // namespace t5
