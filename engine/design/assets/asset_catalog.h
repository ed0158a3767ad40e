#pragma once

#include "engine/design/assets/baked_art.h"
#include "engine/design/model/hardware.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/glyph_slots.h"
#include "engine/fonts/smooth_face.h"
#include "engine/values/overloaded.h"

#include <QHash>

#include <map>

namespace t5 {

struct IconPlace {
    Bank library{};
    std::uint8_t number = 0;
    Size size;
    /// For an icon that is on no card, in place of the library and the number.
    QByteArray sentJpeg = {};
    /// For a part of a picture, whose bank is then the library: its top left.
    std::optional<Point> onSheet = {};

    bool operator==(const IconPlace&) const = default;
};

/// Where a project's images and glyphs are in the panel. One that could not be built is absent.
struct AssetCatalog {
    QHash<QString, Bank> pictures;
    QHash<QString, IconPlace> icons;
    /// By their keys.
    QHash<QString, IconPlace> baked;
    /// The built-in one stands in for a panel's own.
    std::shared_ptr<const Font> font = builtInFont();
    GlyphSlots glyphSlots;

    std::map<ArtKey, BakedArt> art;
    std::map<ArtKey, QList<GlyphSet>> glyphSets;
    /// By their files.
    QHash<QString, SmoothFace::Ref> typefaces;

    [[nodiscard]] std::optional<IconPlace> find(const ImageSource& source) const
    {
        const auto& all = std::holds_alternative<QString>(source) ? icons : baked;
        const auto found =
            all.constFind(std::visit(Overloaded{[](const QString& name) { return name; },
                                                [](const BakedText& text) { return text.key(); },
                                                [](const BakedImage& image) { return image.key; }},
                                     source));
        return found == all.cend() ? std::nullopt : std::optional(*found);
    }

    /// The usual one stands in for a file that cannot be used.
    [[nodiscard]] const SmoothFace& face(const QString& typeface) const
    {
        const SmoothFace::Ref found = typefaces.value(typeface, SmoothFace::bundled(typeface));
        return found ? *found : *SmoothFace::bundled(SmoothFace::usual);
    }

    bool operator==(const AssetCatalog&) const = default;
};

} // namespace t5
