#include "engine/t5l/compile/card_files.h"

#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/formats/program.h"
#include "engine/values/qt_bytes.h"

#include <QFileInfo>

namespace t5::t5l {

Result<QByteArray> programOf(const Project& project, const ImageStore& images)
{
    if (project.program.isEmpty())
        return {};
    const QString path = images.pathOf(project.program);
    const auto source = images.get(project.program);
    if (source)
        return programImage((*source)->contents, path);
    return fail(codes::programInvalid, path,
                source.error().code != t5::codes::missingAsset
                    ? source.error().message
                    : Tr::tr("This is the project's program, and it is not there. Build it, or "
                             "choose another."));
}

Result<DwinSet> keptFilesOf(const Project& project, const ImageStore& images)
{
    DwinSet set;
    for (const CardFile& kept : project.cardFiles) {
        const auto source = images.get(kept.file);
        if (!source)
            return Failure(source.error());
        putFile(set, kept.name.isEmpty() ? QFileInfo(kept.file).fileName() : kept.name,
                (*source)->contents);
    }
    const QByteArray program = programOf(project, images).value_or(QByteArray());
    if (program.isEmpty())
        return set;
    std::erase_if(set.files, [](const SetFile& file) {
        return kindOf(file.name) == FileKind::Program && !isByteCode(file.name);
    });
    putFile(set, programFileName, copyOf(program));
    return set;
}

Result<CardRef> keptCardOf(const Project& project, const ImageStore& images)
{
    return keptFilesOf(project, images).and_then([&](const DwinSet& set) {
        return Card::read(set, isImported(project) ? Card::Backgrounds::Guessed
                                                   : Card::Backgrounds::AsConfigured);
    });
}

void keepFile(Project& project, ImageStore& images, const SetFile& file)
{
    const CardFile kept{file.name, images.add(file.name, file.contents, "card")};
    if (const qsizetype index = indexOfName(project.cardFiles, file.name); index >= 0)
        project.cardFiles[index].file = kept.file;
    else
        project.cardFiles << kept;
}

PanelSettings withConfig(PanelSettings panel, const Config& config)
{
    panel.rotation = config.rotation();
    panel.crc = config.hasCrc();
    panel.baud = std::max(config.baud(), minBaud);
    panel.backlight = (std::min<int>(config.backlight()[0], 100) * 255 + 50) / 100;
    return panel;
}

Config configFor(const PanelSettings& panel, const Card& kept)
{
    // A new one ends before the settings of the glass and of the touch panel, which it so cannot
    // spoil.
    constexpr std::size_t safeBytes = 16;
    Bytes bytes = kept.config.bytes();
    if (findFile(kept.set, FileKind::Config) == nullptr)
        bytes.resize(safeBytes);
    const PanelSettings stored = withConfig(panel, kept.config);
    bytes[0x05] = static_cast<std::uint8_t>(
        (bytes[0x05] & 0x7C) | static_cast<int>(panel.rotation) | (panel.crc ? 0x80 : 0));
    if (panel.baud != stored.baud)
        writeBigEndian(std::span(bytes).subspan(0x0A, 2),
                       static_cast<std::uint64_t>(
                           std::max(1, (Config::baudClock + panel.baud / 2) / panel.baud)));
    if (panel.backlight != stored.backlight)
        bytes[0x0C] = static_cast<std::uint8_t>((panel.backlight * 100 + 127) / 255);
    return Config::read(bytes, {}).value_or(kept.config);
}

} // namespace t5::t5l
