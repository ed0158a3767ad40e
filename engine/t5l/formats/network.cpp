#include "engine/t5l/formats/network.h"

#include "engine/diagnostics/tr.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

namespace t5::t5l {
namespace {

constexpr std::size_t networkOffset = 0x800;
constexpr std::size_t descriptionKey = 0x20;
constexpr std::size_t descriptionForm = 0x21;
constexpr std::size_t descriptionText = 0x2C;
constexpr unsigned describedInGbk = 0x40;
constexpr std::size_t readSpace = 0x62;
constexpr std::size_t writeSpace = 0x66;
constexpr std::size_t upgradeKey = 0x70;
constexpr std::size_t firstUpgradeSpace = 0x74;
constexpr std::size_t upgradeSpaces = 4;
constexpr std::size_t buffersKey = 0x94;
constexpr std::uint32_t mostBuffers = 16;
constexpr std::uint32_t firstUserWord = 0x1000;
constexpr std::uint32_t allWords = 0x10000;

} // namespace

std::vector<NetworkField> networkFields()
{
    using enum NetworkField::Kind;
    const QString device = Tr::tr("Device");
    const QString access = Tr::tr("Variables on the server");
    const QString upgrade = Tr::tr("Remote upgrade");
    const QString on = Tr::tr("Switched on");
    std::vector<NetworkField> fields{
        {Tr::tr("Network"), on, Key, 0},
        {device, Tr::tr("Described"), Key, descriptionKey, 1},
        {device, Tr::tr("Maker's ID"), Hex, 0x22, 4},
        {device, Tr::tr("Class"), Hex, 0x26},
        {device, Tr::tr("Serial number"), Hex, 0x28, 4},
        {access, Tr::tr("Refresh (0.1 s; 0 for never)"), Number, 0x60},
        {access, Tr::tr("First readable VP"), Hex, readSpace},
        {access, Tr::tr("Readable (128 words)"), Number, readSpace + 2},
        {access, Tr::tr("First writable VP"), Hex, writeSpace},
        {access, Tr::tr("Writable (128 words)"), Number, writeSpace + 2},
        {upgrade, on, Key, upgradeKey},
        {upgrade, Tr::tr("Time-out (0.1 s)"), Number, upgradeKey + 2},
        {upgrade, Tr::tr("Has buffers"), Key, buffersKey, 1},
        {upgrade, Tr::tr("Mode"), Number, buffersKey + 1, 1},
        {upgrade, Tr::tr("Buffers"), Number, buffersKey + 2, 1},
        {upgrade, Tr::tr("High byte of the first buffer's VP"), Hex, buffersKey + 3, 1}};
    for (std::size_t at = firstUpgradeSpace;
         const QString& space : {Tr::tr("Upgrade of the flash in the chip"),
                                 Tr::tr("Upgrade of the flash of the pages")}) {
        fields.insert(fields.end(), {{space, on, Key, at, 1},
                                     {space, Tr::tr("First byte"), Hex, at + 1, 4},
                                     {space, Tr::tr("Length (4 KB)"), Number, at + 5, 3}});
        at += 8;
    }
    return fields;
}

NetworkBlock::NetworkBlock(ByteView variables)
{
    const ByteView rest = variables.subspan(std::min(variables.size(), networkOffset));
    std::ranges::copy(rest.first(std::min(rest.size(), size)), m_bytes.begin());
}

NetworkBlock NetworkBlock::usual()
{
    NetworkBlock block({});
    for (const auto& [offset, hex] :
         {std::pair{std::size_t{0}, "5AA5"},
          {descriptionKey, "5A40 00000001 0001"},
          {0x60, "012C 1000 0004 2000 0004"},
          {upgradeKey, "5AA5 0064 5A 00010000 0000F0 5A 00000000 001000"},
          {buffersKey, "5A 00 0B B0"}})
        std::ranges::copy(copyOf(QByteArray::fromHex(hex)), &block.m_bytes.at(offset));
    return block;
}

Bytes NetworkBlock::putInto(Bytes variables) const
{
    variables.resize(std::max(variables.size(), networkOffset + size));
    std::ranges::copy(m_bytes, &variables[networkOffset]);
    return variables;
}

std::uint32_t NetworkBlock::numberAt(std::size_t offset, std::size_t length) const
{
    return static_cast<std::uint32_t>(readBigEndian(ByteView(m_bytes).subspan(offset, length)));
}

std::uint32_t NetworkBlock::value(const NetworkField& field) const
{
    const std::uint32_t number = numberAt(field.offset, field.length);
    if (field.kind != NetworkField::Kind::Key)
        return number;
    return number == (field.length == 1 ? 0x5A : 0x5AA5) ? 1 : 0;
}

void NetworkBlock::setValue(const NetworkField& field, std::uint32_t value)
{
    if (field.kind == NetworkField::Kind::Key && value != 0)
        value = field.length == 1 ? 0x5A : 0x5AA5;
    writeBigEndian(std::span(m_bytes).subspan(field.offset, field.length), value);
}

QString NetworkBlock::description() const
{
    const ByteView bytes = ByteView(m_bytes).subspan(
        descriptionText,
        std::min<std::size_t>(m_bytes[descriptionForm] & 0x3FU, mostDescriptionBytes));
    if ((m_bytes[descriptionForm] & describedInGbk) == 0)
        return QStringDecoder(QStringDecoder::Utf16BE)(toQByteArray(bytes));
    const auto gbk = codePageNamed("GBK");
    return (gbk ? fromCodePage(bytes, *gbk) : std::nullopt)
        .value_or(QString::fromLatin1(toQByteArray(bytes)));
}

bool NetworkBlock::setDescription(const QString& text)
{
    const auto gbk = codePageNamed("GBK");
    const std::optional<Bytes> narrow = gbk ? toCodePage(text, *gbk) : std::nullopt;
    Bytes bytes =
        narrow.value_or(copyOf(QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(text))));
    if (bytes.size() > mostDescriptionBytes)
        return false;
    m_bytes[descriptionForm] =
        static_cast<std::uint8_t>(bytes.size() | (narrow ? describedInGbk : 0));
    bytes.resize(mostDescriptionBytes);
    std::ranges::copy(bytes, &m_bytes[descriptionText]);
    return true;
}

bool NetworkBlock::upgrades() const
{
    return numberAt(upgradeKey, 2) == 0x5AA5;
}

std::vector<Vp> NetworkBlock::upgradeBuffers() const
{
    std::vector<Vp> buffers;
    const std::uint32_t count =
        upgrades() && m_bytes[buffersKey] == 0x5A ? m_bytes[buffersKey + 2] : 0;
    for (std::uint32_t vp = numberAt(buffersKey + 3, 1) << 8U;
         buffers.size() < std::min(count, mostBuffers) && vp >= firstUserWord &&
         vp + bufferWords <= allWords;
         vp -= bufferWords)
        buffers.push_back(static_cast<Vp>(vp));
    return buffers;
}

std::optional<NetworkBlock::Space> NetworkBlock::upgradeSpace(std::size_t index) const
{
    const std::size_t at = firstUpgradeSpace + 8 * index;
    if (index >= upgradeSpaces || !upgrades() || m_bytes.at(at) != 0x5A)
        return std::nullopt;
    return Space{numberAt(at + 1, 4), std::uint64_t{numberAt(at + 5, 3)} * 4096};
}

QStringList NetworkBlock::faults() const
{
    QStringList faults;
    if (numberAt(0, 2) != 0x5AA5)
        return faults;
    if (m_bytes[descriptionKey] == 0x5A &&
        ((m_bytes[descriptionForm] & 0x3FU) > mostDescriptionBytes ||
         m_bytes[descriptionForm] >= 0x80))
        faults << Tr::tr("The device's description is longer than 52 bytes, or in an unknown "
                         "encoding. Type it again.");
    for (const std::size_t space : {readSpace, writeSpace}) {
        if (numberAt(space, 2) + 128 * numberAt(space + 2, 2) > allWords)
            faults << Tr::tr("The variables on the server reach past FFFF. Start them lower, or "
                             "take fewer.");
    }
    if (numberAt(writeSpace + 2, 2) > 0 && numberAt(writeSpace, 2) < firstUserWord)
        faults << Tr::tr("The server may write the system variables, and so reset or reprogram the "
                         "panel. Start the writable ones at 1000 or above, unless you mean that.");
    if (upgrades() &&
        (upgradeBuffers().empty() || upgradeBuffers().size() < m_bytes[buffersKey + 2]))
        faults << Tr::tr(
            "The remote upgrade needs 1 to 16 buffers of 900 words (hex), each below "
            "the last and all within 1000 to FFFF. Change their number or their start.");
    for (std::size_t index = 0; const std::uint64_t megabytes : {1U, 64U}) {
        if (const auto space = upgradeSpace(index++);
            space && (space->start % 4096 != 0 || space->start + space->length > megabytes << 20U))
            faults << fill(Tr::tr("A space of the remote upgrade does not start on a multiple of "
                                  "4 KB, or reaches past its flash of %1 MB. Change it."),
                           megabytes);
    }
    faults.removeDuplicates();
    return faults;
}

} // namespace t5::t5l
