#pragma once

#include "engine/assets/icon_library.h"
#include "engine/project/images/baked_text.h"
#include "engine/project/images/image_store.h"
#include "engine/project/model/project.h"

namespace t5 {

/// Turns a project's images into JPEGs, and remembers them by everything that goes into them.
class ImageEncoder {
public:
    [[nodiscard]] Result<PackedIcon> picture(const PictureAsset& picture,
                                             const PanelSettings& panel, const ImageStore& images);
    [[nodiscard]] Result<PackedIcon> icon(const IconAsset& icon, Color matte, int quality,
                                          const ImageStore& images);
    [[nodiscard]] Result<PackedIcon> bakedText(const BakedText& text);

    /// How many images were encoded, rather than remembered.
    [[nodiscard]] int encodeCount() const { return m_encodeCount; }

private:
    Result<PackedIcon> remembered(const QString& key,
                                  const std::function<Result<PackedIcon>()>& make);

    std::map<QString, Result<PackedIcon>> m_recent;
    std::map<QString, Result<PackedIcon>> m_older;
    int m_encodeCount = 0;
};

} // namespace t5
