#include "engine/t5l/formats/config.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/codes.h"
#include "engine/values/qt_bytes.h"

#include <bit>

namespace t5::t5l {
namespace {

using Kind = ConfigField::Kind;
constexpr std::size_t usualBytes = 46;
constexpr std::size_t folderNameOffset = 0x43;

unsigned maskOf(const ConfigField& field)
{
    return field.mask != 0 ? field.mask : field.length == 1 ? 0xFFU : 0xFFFFU;
}

unsigned keyOf(const ConfigField& field)
{
    return field.length == 1 ? 0x5AU : 0x5AA5U;
}

} // namespace

int ConfigField::highest() const
{
    return maximum != 0 ? maximum
                        : static_cast<int>(maskOf(*this) >> std::countr_zero(maskOf(*this)));
}

std::vector<ConfigField> configFields()
{
    std::vector<ConfigField> fields;
    const auto section = [&fields](const QString& title, bool isFactorySetting,
                                   std::vector<ConfigField> more) {
        for (ConfigField& field : more) {
            field.section = title;
            field.isFactorySetting = isFactorySetting;
            fields.push_back(std::move(field));
        }
    };
    const auto flag = [](const QString& label, std::size_t offset, unsigned mask) {
        return ConfigField{{}, label, Kind::Flag, offset, 1, mask};
    };
    const auto key = [](const QString& label, std::size_t offset, std::size_t length) {
        return ConfigField{{}, label, Kind::Key, offset, length};
    };
    const auto number = [](const QString& label, std::size_t offset, std::size_t length = 1,
                           int maximum = 0) {
        return ConfigField{{}, label, Kind::Number, offset, length, 0, maximum};
    };
    const auto choice = [](const QString& label, std::size_t offset, unsigned mask,
                           const QStringList& choices) {
        return ConfigField{{}, label, Kind::Choice, offset, 1, mask, 0, choices};
    };
    const QString apply = Tr::tr("Apply these");

    section(Tr::tr("System"), false,
            {{{}, Tr::tr("Baud rate"), Kind::Baud, 0x0A, 2},
             flag(Tr::tr("CRC"), 5, 0x80),
             flag(Tr::tr("Tell the host of touches"), 5, 0x10),
             flag(Tr::tr("Load the variables at power-on"), 5, 0x20),
             choice(Tr::tr("Rotation"), 5, 0x03, {"0°", "90°", "180°", "270°"}),
             number(Tr::tr("Slot of the backgrounds"), 8),
             number(Tr::tr("Touch report divider (400 Hz)"), 9),
             flag(Tr::tr("The 8051 program is encrypted"), 6, 0x02)});
    section(Tr::tr("Backlight"), false,
            {number(Tr::tr("Brightness (%)"), 0x0C, 1, 100),
             flag(Tr::tr("Dim when not touched"), 5, 0x04),
             number(Tr::tr("Dimmed brightness (%)"), 0x0D, 1, 100),
             number(Tr::tr("Time until then (10 ms)"), 0x0E, 2)});
    section(Tr::tr("Sound"), false,
            {flag(Tr::tr("Sound at a touch"), 5, 0x08),
             choice(Tr::tr("Source"), 5, 0x40, {Tr::tr("Buzzer"), Tr::tr("Music")}),
             number(Tr::tr("Slot of the music"), 7)});
    section(Tr::tr("Buzzer"), false,
            {key(apply, 0x27, 1), number(Tr::tr("First frequency divider"), 0x28),
             number(Tr::tr("Second frequency divider"), 0x29, 2), number(Tr::tr("Duty"), 0x2B, 2),
             number(Tr::tr("Length (10 ms)"), 0x2D)});
    section(Tr::tr("Power-on variables"), false,
            {key(apply, 0x2E, 1), number(Tr::tr("Slot of their file"), 0x2F)});
    section(Tr::tr("Glass"), true,
            {key(apply, 0x10, 2), number(Tr::tr("Width"), 0x16, 2),
             number(Tr::tr("Height"), 0x1B, 2),
             choice(Tr::tr("Pixel clock edge"), 0x12, 0x01, {Tr::tr("Falling"), Tr::tr("Rising")}),
             number(Tr::tr("Pixel clock divider"), 0x13), number("H_W", 0x14), number("H_S", 0x15),
             number("H_E", 0x18), number("V_W", 0x19), number("V_S", 0x1A), number("V_E", 0x1D),
             number("TCON_SEL", 0x1E)});
    section(Tr::tr("Touch panel"), true,
            {key(apply, 0x20, 1),
             {{}, Tr::tr("Type"), Kind::Number, 0x21, 1, 0xF0},
             flag(Tr::tr("Calibrate while loading"), 0x21, 0x08),
             flag(Tr::tr("Mirror X"), 0x21, 0x04),
             flag(Tr::tr("Mirror Y"), 0x21, 0x02),
             flag(Tr::tr("Swap X and Y"), 0x21, 0x01),
             number(Tr::tr("Sensitivity"), 0x22),
             number(Tr::tr("Frequency"), 0x23)});
    section(Tr::tr("Folder on the card"), true, {key(apply, 0x40, 2)});
    return fields;
}

Config::Config() : m_bytes(toBytes("T5LC1"))
{
    append(m_bytes, std::array<std::uint8_t, 11>{0x38, 0x00, 0x10, 0x20, 0x28, 0x00, 0x1C, 0x64,
                                                 0x0A, 0x17, 0x70});
    m_bytes.resize(usualBytes);
}

Result<Config> Config::read(ByteView contents, const QString& file)
{
    constexpr std::size_t fewestBytes = 0x10;
    if (contents.size() < fewestBytes || !startsWith(contents, toBytes("T5LC")))
        return fail(codes::cfgInvalid, file,
                    Tr::tr("It does not start with T5LC, or is cut short. Get it again from the "
                           "panel's maker, or remove it."));
    Config config;
    config.m_bytes.assign(contents.begin(), contents.end());
    return config;
}

unsigned Config::numberAt(std::size_t offset, std::size_t length) const
{
    return offset + length > m_bytes.size()
               ? 0
               : static_cast<unsigned>(readBigEndian(ByteView(m_bytes).subspan(offset, length)));
}

int Config::value(const ConfigField& field) const
{
    const unsigned bits = numberAt(field.offset, field.length) & maskOf(field);
    if (field.kind == Kind::Baud)
        return baud();
    return field.kind == Kind::Key ? int{bits == keyOf(field)}
                                   : static_cast<int>(bits >> std::countr_zero(maskOf(field)));
}

void Config::setValue(const ConfigField& field, int value)
{
    constexpr int mostDivisor = 0x3FF;
    auto bits = static_cast<unsigned>(value) << std::countr_zero(maskOf(field));
    if (field.kind == Kind::Baud)
        bits = static_cast<unsigned>(
            std::clamp((baudClock + value / 2) / std::max(value, 1), 1, mostDivisor));
    else if (field.kind == Kind::Key)
        bits = value != 0 ? keyOf(field) : 0;
    m_bytes.resize(std::max(m_bytes.size(), (field.offset + field.length + 1) / 2 * 2));
    writeBigEndian(std::span(m_bytes).subspan(field.offset, field.length),
                   (numberAt(field.offset, field.length) & ~maskOf(field)) |
                       (bits & maskOf(field)));
}

QString Config::folderName() const
{
    QString name;
    for (std::size_t i = 0;
         i < std::min<std::size_t>(numberAt(folderNameOffset - 1, 1), longestFolderName); ++i)
        name += QChar(numberAt(folderNameOffset + i, 1));
    return name;
}

void Config::setFolderName(const QString& name)
{
    constexpr std::size_t wholeFile = 0x70;
    const QByteArray letters = name.left(longestFolderName).toLatin1();
    m_bytes.resize(std::max(m_bytes.size(), wholeFile));
    m_bytes[folderNameOffset - 1] = static_cast<std::uint8_t>(letters.size());
    std::ranges::copy(copyOf(letters.leftJustified(longestFolderName, '\0')),
                      &m_bytes[folderNameOffset]);
}

int Config::valuesSlot() const
{
    constexpr int usual = 22;
    return numberAt(0x2E, 1) == 0x5A ? static_cast<int>(numberAt(0x2F, 1)) : usual;
}

void Config::playMusicFrom(int slot)
{
    m_bytes[5] |= 0x40U;
    m_bytes[7] = static_cast<std::uint8_t>(slot);
}

int Config::buzzerFrequency() const
{
    constexpr unsigned buzzerClock = 825'753'600;
    constexpr int usual = 2500;
    const unsigned divider = numberAt(0x28, 1) * numberAt(0x29, 2);
    return numberAt(0x27, 1) == 0x5A && divider != 0 ? static_cast<int>(buzzerClock / divider)
                                                     : usual;
}

std::chrono::milliseconds Config::clickTime() const
{
    return std::chrono::milliseconds(10) * (numberAt(0x27, 1) == 0x5A ? numberAt(0x2D, 1) : 10);
}

int Config::baud() const
{
    const auto divisor = static_cast<int>(numberAt(0x0A, 2));
    return divisor == 0 ? 115200 : baudClock / divisor;
}

std::optional<Size> Config::resolution() const
{
    const Size size{static_cast<int>(numberAt(0x16, 2)), static_cast<int>(numberAt(0x1B, 2))};
    return size.isEmpty() ? std::nullopt : std::optional(size);
}

} // namespace t5::t5l
