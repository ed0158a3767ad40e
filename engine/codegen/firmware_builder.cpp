#include "engine/codegen/firmware_builder.h"

#include "engine/codegen/item_builder.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/protocol/timing.h"

#include <QFileInfo>

namespace t5 {
namespace {

/// The runtimes count these in 8 or 16 bits.
std::optional<QString> rangeFault(const Firmware& firmware)
{
    if (firmware.stops.size() >= INT16_MAX)
        return Tr::tr("Generated code can hold 32,766 buttons and menu rows. Remove some, or split "
                      "the project.");
    if (firmware.constantsOf(ConstantKind::Language).size() > UINT8_MAX)
        return Tr::tr("Generated code can hold 255 languages. Remove some.");
    for (const FirmwareScreen& screen : firmware.screens) {
        if (screen.items.size() >= UINT16_MAX)
            return fill(Tr::tr("The screen \"%1\" has more than the 65,534 parts that generated "
                               "code can hold. Use icons or a picture instead."),
                        screen.constant.title);
    }
    return std::nullopt;
}

/// The ending keeps it from being a keyword or the name of a standard module.
QString prefixFor(const Project& project, const QString& file)
{
    const QString name =
        toCodeName(file.isEmpty() ? project.name : QFileInfo(file).completeBaseName(), "panel");
    // These start the names of the tables for variables, icons and screens.
    const bool isTaken =
        QStringList{"value", "variable", "icon", "items"}.contains(name.section('_', 0, 0));
    return (isTaken ? "panel_" : "") + name + "_ui";
}

void addPaces(Firmware& firmware)
{
    const auto add = [&](const char* name, const Command& like) {
        const Duration time = processingTime(like, 65'536, firmware.panel.clock);
        firmware.paces.emplace_back(RuntimeName{name}, ticksIn(time));
    };
    // Each is the slowest of its kind.
    add("FILL_TICKS", DrawRectangle{});
    add("LINE_TICKS", DrawLines{});
    add("TEXT_TICKS", DrawText{});
    add("COPY_TICKS", CopyFromArea{});
    add("ICON_TICKS", DrawIcons{});
    add("PICTURE_TICKS", ShowPicture{});
}

} // namespace

Result<Firmware> buildFirmware(const Project& project, const BuiltAssets& assets,
                               const QString& file)
{
    Firmware firmware;
    firmware.title = project.name;
    firmware.prefix = prefixFor(project, file);
    firmware.panel = project.panel;
    if (project.panel.frameCrc() == Crc::On)
        firmware.features.insert({"CRC", "TAIL_CHECK"});
    addPaces(firmware);

    Vocabulary words(project, assets, firmware);
    const ScreenState initial;
    const Scene scene(project, assets.catalog, initial);
    for (FirmwareScreen& screen : firmware.screens) {
        if (!buildItems(project.screens[screen.constant.value], scene, words, firmware, screen))
            return fail(
                codes::codegenRange, file,
                fill(Tr::tr("The screen \"%1\" has more than 16 animations, and in generated code "
                            "each has a slot of its own, shown or not. Remove some."),
                     screen.constant.title));
    }
    if (const auto fault = rangeFault(firmware))
        return fail(codes::codegenRange, file, *fault);
    return words.finish(file).map([&] { return std::move(firmware); });
}

} // namespace t5
