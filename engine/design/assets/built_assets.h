#pragma once

#include "engine/design/assets/asset_catalog.h"
#include "engine/design/model/hardware.h"
#include "engine/design/model/problem.h"

namespace t5 {

/// A picture or an icon library, whether or not it found room.
struct BankFile {
    enum class Kind : std::uint8_t { Picture, Library, Labels };

    Kind kind = Kind::Picture;
    /// In the project.
    QString name;
    /// Empty if it could not be built.
    Bytes contents;
    /// Nothing if there was no room, or for a library without icons.
    std::optional<BankRange> banks = {};
    /// On the card, if it is there.
    QString fileName = {};
    /// What a library's size budget has left of its quality.
    int quality = 0;

    bool operator==(const BankFile&) const = default;
};

struct BuiltFont {
    /// Empty if the project keeps the panel's font.
    Bytes contents;
    SlotAssignment assignment;
    /// The font before the glyphs that were drawn by hand.
    std::shared_ptr<const Font> unedited = builtInFont();
};

/// The flash that an element's baked images take. One that several share counts for the first.
struct ElementCost {
    Place place;
    /// Its screen's name and its own.
    QString title;
    std::size_t bytes = 0;

    bool operator==(const ElementCost&) const = default;
};

/// What a family keeps of a build for itself.
struct FamilyAssets {
    virtual ~FamilyAssets() = default;
};

/// What a project puts on the SD card. Whatever cannot be built is left out, with a problem.
struct BuiltAssets {
    DwinSet set;
    AssetCatalog catalog;
    Problems problems;
    std::vector<BankFile> bankFiles;
    BuiltFont font;
    /// The dearest first.
    std::vector<ElementCost> costs;
    std::shared_ptr<const FamilyAssets> own;

    /// A font that is built again counts as another, since the catalogue points to it.
    bool operator==(const BuiltAssets& other) const
    {
        return set.files == other.set.files && catalog == other.catalog &&
               problems == other.problems && bankFiles == other.bankFiles && costs == other.costs;
    }

    /// Null if there is none.
    [[nodiscard]] const BankFile* find(BankFile::Kind kind, const QString& name) const
    {
        const auto found = std::ranges::find_if(bankFiles, [&](const BankFile& file) {
            return file.kind == kind && file.name == name;
        });
        return found == bankFiles.end() ? nullptr : &*found;
    }
};

} // namespace t5
