#include "engine/codegen/firmware_builder.h"

#include "engine/codegen/item_builder.h"
#include "engine/codegen/t5l_tables.h"
#include "engine/design/primitives/player.h"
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

void addGrounds(const Project& project, Firmware& firmware)
{
    for (FirmwareScreen& screen : firmware.screens) {
        if (const Page& page = project.screens[screen.constant.value]; page.popup.isOn) {
            screen.ground =
                firmware.screens.at(static_cast<std::size_t>(usualGroundOf(page, project)))
                    .constant;
            firmware.features.insert({"POPUPS", "TRAIL"});
        }
    }
}

Result<> addItems(const Project& project, const BuiltAssets& assets, Vocabulary& words,
                  Firmware& firmware, const QString& file)
{
    addPaces(firmware);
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
    return {};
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
    if (firmware.hasKnob())
        firmware.features.insert("KNOB");

    Vocabulary words(project, assets, firmware);
    addGrounds(project, firmware);
    if (!project.panel.isT5l()) {
        if (const auto added = addItems(project, assets, words, firmware, file); !added)
            return Failure(added.error());
    } else if (!buildT5lTables(assets, words, firmware)) {
        return fail(codes::codegenRange, file,
                    Tr::tr("The code follows the project's card, which could not be built. Mend "
                           "the project's errors first."));
    }
    if (const auto fault = rangeFault(firmware))
        return fail(codes::codegenRange, file, *fault);
    return words.finish(file).map([&] { return std::move(firmware); });
}

} // namespace t5
