#include "engine/t5uic1/formats/panel_config.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

constexpr std::array<std::uint8_t, 4> signature{'T', '5', 'C', '1'};
constexpr std::size_t flagsAt = 4;
constexpr std::size_t modelAt = 5;
constexpr std::size_t calibrationAt = 6;
constexpr std::size_t baudAt = 8;
constexpr std::size_t appliesModelAt = 10;

constexpr unsigned fastClockBit = 0x80;
constexpr unsigned blackBootBit = 0x40;
constexpr unsigned crcBit = 0x20;
constexpr unsigned unknownFlagBits = 0x1C;
constexpr unsigned rotationBits = 0x03;
constexpr std::uint64_t calibrationKey = 0x5AA5;
constexpr std::uint8_t appliesModelKey = 0x5A;

std::optional<QString> faultOf(ByteView contents)
{
    if (contents.size() < appliesModelAt) {
        return fill(Tr::tr("It has %1 bytes, and the settings take %2. It is cut short: copy or "
                           "export it again."),
                    contents.size(), appliesModelAt);
    }
    if (!startsWith(contents, signature)) {
        return Tr::tr("It does not start with the bytes \"T5C1\", so it is damaged, saved as text, "
                      "or for another kind of panel. Copy or export it again.");
    }
    if (std::ssize(contents) > maxConfigBytes) {
        return fill(Tr::tr("It has %1 bytes, and the settings take 16. It is damaged or another "
                           "kind of file: copy or export it again."),
                    contents.size());
    }
    if (contents[modelAt] >= panelModels.size()) {
        return fill(Tr::tr("Byte 5 selects screen %1, and the screens are 0 to 8. Set it to the "
                           "number of your panel."),
                    contents[modelAt]);
    }
    const std::uint64_t divisor = readBigEndian(contents.subspan(baudAt, 2));
    if (divisor < 1 || divisor > maxBaudDivisor) {
        return fill(Tr::tr("Bytes 8 and 9 give the baud divisor %1, which must be 1 to 1023. For "
                           "115200 baud, write 00 44."),
                    divisor);
    }
    return std::nullopt;
}

} // namespace

int nominalBaud(std::uint16_t divisor)
{
    for (const int baud : {9600, 19200, 38400, 57600, 115200, 230400, 250000, 460800, 921600}) {
        if (baudDivisorFor(baud) == divisor && std::abs(baudError(baud)) <= tolerableBaudError)
            return baud;
    }
    return baudClock / divisor;
}

double baudError(int baud)
{
    return 100.0 * baudClock / baudDivisorFor(baud) / baud - 100;
}

QString calibrationWarning()
{
    return Tr::tr("While it reads the card, the panel then measures its clock against a stream of "
                  "0x55 bytes at 115200 baud on its second serial port. Without that signal its "
                  "baud rate is ruined, and it answers nothing until it is calibrated again. "
                  "Panels come calibrated from the factory.");
}

Result<PanelConfig> readPanelConfig(ByteView contents, const QString& file)
{
    for (const auto& [start, family] :
         {std::pair{"T5D", "T5UID (DGUS)"}, {"T5LC", "T5L (DGUS II)"}}) {
        if (startsWith(contents, toBytes(start))) {
            return fail(codes::foreignPanel, file,
                        fill(Tr::tr("These are the settings of a DWIN %1 panel, and a T5UIC1 "
                                    "cannot use them. Get a T5UIC1.CFG instead. Those of a T5L "
                                    "open in the studio."),
                             QString(family)));
        }
    }
    if (const auto fault = faultOf(contents))
        return fail(codes::cfgInvalid, file, *fault);

    PanelConfig config;
    const unsigned flags = contents[flagsAt];
    config.model = PanelModel{contents[modelAt]};
    config.rotation = static_cast<Rotation>(flags & rotationBits);
    config.clock = (flags & fastClockBit) != 0 ? CpuClock::Mhz400 : CpuClock::Mhz250;
    config.showsBootPicture = (flags & blackBootBit) == 0;
    config.crc = (flags & crcBit) != 0 ? Crc::On : Crc::Off;
    config.baudDivisor = static_cast<std::uint16_t>(readBigEndian(contents.subspan(baudAt, 2)));
    config.calibratesClock = readBigEndian(contents.subspan(calibrationAt, 2)) == calibrationKey;
    config.appliesModel =
        contents.size() > appliesModelAt && contents[appliesModelAt] == appliesModelKey;

    // With every known bit in `config`, what differs from the file is what is unknown.
    config.otherBits.assign(contents.size(), 0);
    const Bytes known = writePanelConfig(config);
    for (std::size_t i = 0; i < contents.size(); ++i)
        config.otherBits[i] = contents[i] ^ known[i];
    return config;
}

Bytes writePanelConfig(const PanelConfig& config)
{
    Bytes contents = config.otherBits;
    contents.resize(std::max(contents.size(), appliesModelAt + (config.appliesModel ? 1 : 0)));
    std::ranges::copy(signature, contents.begin());
    contents[flagsAt] = static_cast<std::uint8_t>(
        (contents[flagsAt] & unknownFlagBits) | static_cast<unsigned>(config.rotation) |
        (config.clock == CpuClock::Mhz400 ? fastClockBit : 0) |
        (config.showsBootPicture ? 0 : blackBootBit) | (config.crc == Crc::On ? crcBit : 0));
    contents[modelAt] = static_cast<std::uint8_t>(config.model);
    const std::span calibration = std::span(contents).subspan(calibrationAt, 2);
    if (config.calibratesClock || readBigEndian(calibration) == calibrationKey)
        writeBigEndian(calibration, config.calibratesClock ? calibrationKey : 0);
    writeBigEndian(std::span(contents).subspan(baudAt, 2), config.baudDivisor);
    if (config.appliesModel)
        contents[appliesModelAt] = appliesModelKey;
    return contents;
}

Diagnostic startsCalibration(const QString& file)
{
    return {codes::cfgCalibration, file,
            Tr::tr("It starts clock calibration, which ruins the baud rate unless the calibration "
                   "signal is on the port. Switch that off: bytes 6 and 7 are then 00 00.")};
}

std::optional<Diagnostic> baudFault(int baud, const QString& file)
{
    if (std::abs(baudError(baud)) <= tolerableBaudError)
        return std::nullopt;
    return Diagnostic{
        codes::cfgBaud, file,
        fill(Tr::tr("The nearest that the panel comes to %1 baud is %2, which is %3% off, and "
                    "bytes will be lost. Choose another rate, or set the host to that one."),
             baud, baudClock / baudDivisorFor(baud),
             QString::number(std::abs(baudError(baud)), 'f', 1))};
}

PanelConfig configOf(const PanelSettings& panel)
{
    return {panel.model,      panel.rotation,
            panel.clock,      panel.showsBootPicture,
            panel.frameCrc(), baudDivisorFor(panel.baud)};
}

PanelConfig configOf(const Project& project)
{
    PanelConfig settings = configOf(project.panel);
    settings.appliesModel = project.config.appliesModel;
    settings.calibratesClock = project.config.calibratesClock;
    if (!project.config.otherBits.isEmpty())
        settings.otherBits = copyOf(QByteArray::fromHex(project.config.otherBits.toLatin1()));
    return settings;
}

void setConfig(Project& project, const PanelConfig& settings)
{
    project.panel.model = settings.model;
    project.panel.rotation = settings.rotation;
    project.panel.clock = settings.clock;
    project.panel.showsBootPicture = settings.showsBootPicture;
    project.panel.crc = settings.crc == Crc::On;
    project.panel.baud = nominalBaud(settings.baudDivisor);
    project.config.appliesModel = settings.appliesModel;
    project.config.calibratesClock = settings.calibratesClock;
    project.config.otherBits = settings.otherBits == PanelConfig().otherBits
                                   ? QString()
                                   : toQString(toHex(settings.otherBits));
}

} // namespace t5
