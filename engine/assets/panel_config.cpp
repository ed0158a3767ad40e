#include "engine/assets/panel_config.h"

#include "engine/support/tr.h"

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

std::uint16_t baudDivisorFor(int baud)
{
    baud = std::clamp(baud, minBaud, baudClock);
    return static_cast<std::uint16_t>(std::min((baudClock + baud / 2) / baud, maxBaudDivisor));
}

Result<PanelConfig> readPanelConfig(ByteView contents, const QString& file)
{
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
        contents[flagsAt] | static_cast<unsigned>(config.rotation) |
        (config.clock == CpuClock::Mhz400 ? fastClockBit : 0) |
        (config.showsBootPicture ? 0 : blackBootBit) | (config.crc == Crc::On ? crcBit : 0));
    contents[modelAt] = static_cast<std::uint8_t>(config.model);
    if (config.calibratesClock)
        writeBigEndian(std::span(contents).subspan(calibrationAt, 2), calibrationKey);
    writeBigEndian(std::span(contents).subspan(baudAt, 2), config.baudDivisor);
    if (config.appliesModel)
        contents[appliesModelAt] = appliesModelKey;
    return contents;
}

} // namespace t5
