#pragma once

#include "engine/design/model/project.h"
#include "engine/diagnostics/result.h"

#include <memory>

namespace t5 {

/// What a firmware has on a screen behind an image.
enum class Ground : std::uint8_t { Row, Title, Tile, SelectedTile, Popup };

struct FirmwareIcon {
    enum class Role : std::uint8_t { Symbol, Tile, Button, Logo, Bar, Panel };
    enum class Tone : std::uint8_t { Plain, Hot, Cold, Good, Bad, Warning };

    int library = 0;
    int number = 0;
    QString name;
    Size size;
    QString use;
    bool isUsed = true;
    /// The icon that it is the selected state of, or -1.
    int selects = -1;

    // The rest is for drawing it anew.
    Role role = Role::Symbol;
    Tone tone = Tone::Plain;
    QString symbol;
    /// The words of a button or a logo, or a symbol's small letters.
    QString text;
    /// On a tile, where the firmware's caption starts.
    int captionTop = 0;
    /// In degrees.
    int turn = 0;
};

struct FirmwarePicture {
    int number = 0;
    QString name;
};

/// Words that the firmware copies from a picture.
struct FirmwareCaption {
    int picture = 0;
    Rect area;
    QString text;
    Ground ground = Ground::Row;
};

/// What one of a printer's firmwares expects on the card, and how it shows that.
struct FirmwareProfile {
    using Ref = std::shared_ptr<const FirmwareProfile>;

    QString name;
    QString title;
    /// The main one first.
    QList<int> libraries;
    QList<FirmwareIcon> icons;
    QList<FirmwarePicture> pictures;
    QList<FirmwareCaption> captions;
    /// Typical screens, which name the icons and pictures above.
    Project design;

    /// Those that come with the program, and then those in `userFolder()`.
    [[nodiscard]] static QStringList names();
    [[nodiscard]] static QString userFolder();
    /// By its name, or by the path of its file.
    [[nodiscard]] static Result<Ref> load(const QString& name);
    /// Null for a project that is no theme, or whose profile cannot be read.
    [[nodiscard]] static Ref of(const Project& project);

    /// Null if there is none. A library that is in another bank counts as the main one, if the
    /// project lacks that.
    [[nodiscard]] const FirmwareIcon* icon(const Project& project, const LibraryAsset& library,
                                           int number) const;
    [[nodiscard]] const FirmwareIcon* icon(int library, int number) const;
    [[nodiscard]] Color colorOf(Ground ground, const PrinterTheme& theme) const;
    /// Whether it leaves out the black around its icons.
    [[nodiscard]] bool filtersIcons() const;
};

} // namespace t5
