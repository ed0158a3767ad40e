#pragma once

#include "engine/assets/panel_model.h"
#include "engine/core/bytes.h"
#include "engine/protocol/types.h"

#include <QStringList>

namespace t5 {

inline constexpr auto setFolderName = "DWIN_SET";
inline constexpr auto configFileName = "T5UIC1.CFG";
inline constexpr auto fontFileName = "0T5UIC1.HZK";
inline constexpr std::size_t pictureMemoryBytes = bankCount * bankBytes;

/// What the panel takes a file for. It goes by the name alone.
enum class FileRole : std::uint8_t { Picture, IconLibrary, Font, Config, Kernel, Stray };

[[nodiscard]] FileRole roleOf(const QString& fileName);

/// The number that a name starts with, up to 9999.
[[nodiscard]] std::optional<int> leadingNumber(const QString& name);

/// `name` with "_" for whatever a card or Windows refuses. It is the same on every system, since
/// projects travel.
[[nodiscard]] QString portableName(QString name);
[[nodiscard]] bool isCardName(const QString& name);

/// Bank numbers, both inclusive. They may lie past the last bank; `checkSet()` reports that.
struct BankRange {
    int first = 0;
    int last = 0;

    [[nodiscard]] static BankRange of(int first, std::size_t bytes);
    [[nodiscard]] int count() const { return last - first + 1; }
    [[nodiscard]] bool overlaps(BankRange other) const
    {
        return first <= other.last && other.first <= last;
    }
    bool operator==(const BankRange&) const = default;
};

struct SetFile {
    QString name;
    Bytes contents;

    [[nodiscard]] FileRole role() const { return roleOf(name); }
    /// For a picture or an icon library: from the name's leading number and the size.
    [[nodiscard]] BankRange banks() const;
    bool operator==(const SetFile&) const = default;
};

/// The files of a DWIN_SET folder.
struct DwinSet {
    /// The folder, for messages. Empty for a set that is only in memory.
    QString location;
    std::vector<SetFile> files;
    /// The files of its card or download that are in other folders, from the top of that.
    QStringList passedOver = {};

    [[nodiscard]] QString pathOf(const SetFile& file) const;
    /// The first file with this role, or null.
    [[nodiscard]] const SetFile* find(FileRole role) const;
    /// Pictures and icon libraries, in the order in which the panel loads them.
    [[nodiscard]] std::vector<const SetFile*> bankFiles() const;

    /// The 16 banks after an erased panel has loaded the set, overlaps and all.
    [[nodiscard]] Bytes pictureMemory() const;
    /// The model that the first picture of a known size is for.
    [[nodiscard]] std::optional<PanelModel> modelFromPictures() const;
};

} // namespace t5
