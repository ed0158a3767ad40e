#pragma once

#include "engine/design/model/hardware.h"
#include "engine/design/model/values.h"

namespace t5 {

/// Look-alike panels, which are checked for but not emulated.
enum class Clone : std::uint8_t { None, Dacai, Tjc, Synwit };

/// Which font the panel draws text with.
enum class FontSource : std::uint8_t {
    /// The one that it has. The preview shows the built-in font in its place.
    Panel,
    /// The project's, which the export then includes.
    Project
};

/// The panel that a project is for.
struct PanelSettings {
    PanelModel model{};
    Rotation rotation = Rotation::Deg0;
    Kernel kernel = Kernel::V23;
    Clone clone = Clone::None;
    CpuClock clock = CpuClock::Mhz400;
    int baud = 115200;
    bool crc = false;
    int backlight = 255;
    bool showsBootPicture = true;
    FontSource font = FontSource::Panel;
    UnknownFields unknown = {};

    /// As the viewer sees it.
    [[nodiscard]] Size screenSize() const { return turned(physicalSize(model), rotation); }
    /// Whether frames carry a CRC, which also needs a kernel that has it.
    [[nodiscard]] Crc frameCrc() const { return effectiveCrc(kernel, crc ? Crc::On : Crc::Off); }

    /// For a real panel that has been found to use this mode, whatever the project says.
    [[nodiscard]] PanelSettings withCrc(Crc found) const;

    void describe(PropertyList& properties);
    bool operator==(const PanelSettings&) const = default;
};

struct PanelPreset {
    QString title;
    PanelSettings settings;
};

/// The Ender-3 V2, then each of the nine models.
[[nodiscard]] std::vector<PanelPreset> panelPresets();

} // namespace t5
