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

enum class PanelFamily : std::uint8_t { T5uic1, T5l };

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
    PanelFamily family = PanelFamily::T5uic1;
    /// A T5L's, as the viewer sees it. Its rotation says only how the glass is mounted.
    Size size = {800, 480};
    /// Whether a T5L's screens show a selection, for a host that has a knob too.
    bool hasKnob = false;
    /// Whether a T5L's card has the file with which the panel checks its flash.
    bool hasCrcFile = false;
    UnknownFields unknown = {};

    [[nodiscard]] bool isT5l() const { return family == PanelFamily::T5l; }
    /// As the viewer sees it.
    [[nodiscard]] Size screenSize() const
    {
        return isT5l() ? size : turned(physicalSize(model), rotation);
    }
    /// Whether frames carry a CRC, which also needs a kernel that has it.
    [[nodiscard]] Crc frameCrc() const
    {
        return effectiveCrc(isT5l() ? Kernel::V23 : kernel, crc ? Crc::On : Crc::Off);
    }

    /// For a real panel that has been found to use this mode, whatever the project says.
    [[nodiscard]] PanelSettings withCrc(Crc found) const;

    void describe(PropertyList& properties);
    bool operator==(const PanelSettings&) const = default;
};

struct PanelPreset {
    QString title;
    PanelSettings settings;
};

/// The Ender-3 V2, each of the nine models, and then the usual sizes of a T5L.
[[nodiscard]] std::vector<PanelPreset> panelPresets();

} // namespace t5
