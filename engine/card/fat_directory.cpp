#include "engine/card/fat_directory.h"

#include "engine/values/qt_bytes.h"

#include <array>
#include <bit>

namespace t5 {
namespace {

constexpr std::size_t entryBytes = 32;
constexpr qsizetype stemLength = 8;
constexpr qsizetype extensionLength = 3;

/// Spaces become "_" and are not dropped, which would make "1 2.jpg" a picture for bank 12.
QByteArray shortForm(const QString& part)
{
    QByteArray result;
    for (const QChar c : part)
        result +=
            c.unicode() < 0x80 && (c.isLetterOrNumber() || c == '-') ? c.toUpper().toLatin1() : '_';
    return result;
}

QString displayed(const QByteArray& shortName)
{
    const QByteArray extension = shortName.mid(stemLength).trimmed();
    return QString::fromLatin1(shortName.left(stemLength).trimmed() +
                               (extension.isEmpty() ? "" : ".") + extension);
}

} // namespace

void writeLittleEndian(Bytes& target, std::size_t offset, std::size_t length, std::uint64_t value)
{
    for (std::size_t i = 0; i < length; ++i, value >>= 8U)
        target.at(offset + i) = static_cast<std::uint8_t>(value);
}

void FatDirectory::addShort(const QByteArray& name, Kind kind, std::uint32_t cluster,
                            std::size_t size)
{
    constexpr unsigned date = (2020U - 1980) << 9U | 1U << 5U | 1U;
    Bytes entry = copyOf(name);
    entry.resize(entryBytes);
    entry[11] = static_cast<std::uint8_t>(kind);
    for (const std::size_t createdReadWritten : {16U, 18U, 24U})
        writeLittleEndian(entry, createdReadWritten, 2, date);
    writeLittleEndian(entry, 20, 2, cluster >> 16U);
    writeLittleEndian(entry, 26, 2, cluster);
    writeLittleEndian(entry, 28, 4, size);
    append(m_bytes, entry);
    m_shortNames << name;
}

void FatDirectory::add(const QString& name, Kind kind, std::uint32_t cluster, std::size_t size)
{
    const QByteArray shortName = shortNameFor(name);
    if (displayed(shortName) != name)
        addLongName(name, shortName);
    addShort(shortName, kind, cluster, size);
}

QByteArray FatDirectory::shortNameFor(const QString& name) const
{
    const QByteArray stem = shortForm(name.contains('.') ? name.section('.', 0, -2) : name);
    const QByteArray extension = shortForm(name.contains('.') ? name.section('.', -1) : QString())
                                     .leftJustified(extensionLength, ' ', true);
    QByteArray candidate = stem.leftJustified(stemLength, ' ', true) + extension;
    bool isFit = displayed(candidate) == name.toUpper();
    for (int number = 1; !isFit || m_shortNames.contains(candidate); ++number) {
        const QByteArray tail = '~' + QByteArray::number(number);
        candidate =
            (stem.left(stemLength - tail.size()) + tail).leftJustified(stemLength) + extension;
        isFit = true;
    }
    return candidate;
}

void FatDirectory::addLongName(const QString& name, const QByteArray& shortName)
{
    constexpr std::array<std::size_t, 13> characterOffsets{1,  3,  5,  7,  9,  14, 16,
                                                           18, 20, 22, 24, 28, 30};
    constexpr qsizetype perEntry = characterOffsets.size();
    constexpr unsigned lastPartFlag = 0x40;
    std::uint8_t checksum = 0;
    for (const std::uint8_t byte : viewOf(shortName))
        checksum = static_cast<std::uint8_t>(std::rotr(checksum, 1) + byte);

    const qsizetype parts = (name.size() + perEntry - 1) / perEntry;
    const QString padded = QString(name + QChar(0)).leftJustified(parts * perEntry, QChar(0xFFFF));
    // The last part comes first.
    for (qsizetype part = parts; part > 0; --part) {
        Bytes entry(entryBytes);
        entry[0] = static_cast<std::uint8_t>(static_cast<unsigned>(part) |
                                             (part == parts ? lastPartFlag : 0));
        entry[11] = 0x0F;
        entry[13] = checksum;
        for (qsizetype at = (part - 1) * perEntry; const std::size_t offset : characterOffsets)
            writeLittleEndian(entry, offset, 2, padded[at++].unicode());
        append(m_bytes, entry);
    }
}

} // namespace t5
