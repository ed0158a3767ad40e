#include "engine/design/model/panel_settings.h"

#include "engine/design/model/property.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

QString titleOf(const PanelModelInfo& model)
{
    return argumentText(model.size) + ' ' + toQString(model.part);
}

} // namespace

PanelSettings PanelSettings::withCrc(Crc found) const
{
    PanelSettings settings = *this;
    settings.crc = found == Crc::On;
    settings.kernel = settings.crc ? Kernel::V23 : kernel;
    return settings;
}

void PanelSettings::describe(PropertyList& properties)
{
    static const Choices models = [] {
        Choices choices;
        for (const PanelModelInfo& info : panelModels)
            choices.push_back({QString::number(choices.size()), titleOf(info)});
        return choices;
    }();
    static const Choices rotations{{"0", "0°"}, {"90", "90°"}, {"180", "180°"}, {"270", "270°"}};
    static const Choices kernels{{"v2.3", "V2.3"}, {"ender", Tr::tr("Ender-3 V2 (2019)")}};
    static const Choices clones{{"none", Tr::tr("DWIN only")},
                                {"dacai", "DACAI"},
                                {"tjc", "TJC"},
                                {"synwit", "SYNWIT / VIEWE"}};
    static const Choices clocks{{"250", Tr::tr("250 MHz")}, {"400", Tr::tr("400 MHz")}};
    static const Choices fonts{{"panel", Tr::tr("Keep the panel's")},
                               {"project", Tr::tr("Replace with the project's")}};
    static const Choices families{{"t5uic1", "T5UIC1"}, {"t5l", "T5L (DGUS II)"}};
    constexpr int shortestSide = 128;
    constexpr int longestSide = 2048;
    const bool isOld = !isT5l();
    properties.choice("family", Tr::tr("Family"), family, families).rare();
    properties.choice("model", Tr::tr("Panel"), model, models).when(isOld);
    properties.integer("width", Tr::tr("Width"), size.width, shortestSide, longestSide)
        .when(!isOld)
        .isRare = isOld;
    properties.integer("height", Tr::tr("Height"), size.height, shortestSide, longestSide)
        .when(!isOld)
        .isRare = isOld;
    properties.choice("rotation", Tr::tr("Rotation"), rotation, rotations);
    properties.flag("knob", Tr::tr("Has a knob"), hasKnob).when(!isOld);
    properties.choice("kernel", Tr::tr("Kernel"), kernel, kernels).when(isOld);
    properties.choice("clone", Tr::tr("Check for clone"), clone, clones).when(isOld);
    properties.choice("clock", Tr::tr("CPU clock"), clock, clocks).when(isOld);
    properties.integer("baud", Tr::tr("Baud rate"), baud, minBaud, baudClock);
    properties.flag("crc", Tr::tr("CRC"), crc);
    properties.flag("crcFile", Tr::tr("CRC file on the card"), hasCrcFile).when(!isOld);
    properties.integer("backlight", Tr::tr("Backlight"), backlight, 0, 255);
    properties.flag("bootPicture", Tr::tr("Boot picture"), showsBootPicture).when(isOld);
    properties.choice("font", Tr::tr("Font"), font, fonts);
}

std::vector<PanelPreset> panelPresets()
{
    std::vector<PanelPreset> presets{{Tr::tr("Ender-3 V2 (272x480, portrait)"),
                                      {.rotation = Rotation::Deg90, .kernel = Kernel::Ender}}};
    for (std::size_t i = 0; i < panelModels.size(); ++i)
        presets.push_back({titleOf(panelModels.at(i)), {.model = static_cast<PanelModel>(i)}});
    for (const Size size :
         {Size{800, 480}, {480, 272}, {320, 240}, {480, 320}, {480, 480}, {1024, 600}, {1280, 800}})
        presets.push_back({fill(Tr::tr("T5L touch panel, %1"), size),
                           {.family = PanelFamily::T5l, .size = size}});
    return presets;
}

} // namespace t5
