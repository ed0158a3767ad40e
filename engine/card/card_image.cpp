#include "engine/card/card_image.h"

#include "engine/card/fat_directory.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

#include <QCryptographicHash>

#include <map>

namespace t5 {
namespace {

constexpr std::size_t sectorBytes = 512;
constexpr std::size_t clusterSectors = 8;
constexpr std::size_t clusterBytes = clusterSectors * sectorBytes;

// With fewer than 65,525 clusters, a file system is FAT16 whatever it says. So 264 MB is about the
// least that such a card can have.
constexpr std::size_t cardSectors = std::size_t{264} * 2048;
constexpr std::size_t partitionStart = 2048;
constexpr std::size_t partitionSectors = cardSectors - partitionStart;
constexpr std::size_t reservedSectors = 32;
constexpr std::size_t tableSectors = 528;
constexpr std::size_t infoSector = 1;
constexpr std::size_t backupSector = 6;
constexpr std::size_t clusterCount =
    (partitionSectors - reservedSectors - 2 * tableSectors) / clusterSectors;
static_assert(clusterCount > 65525 && (clusterCount + 2) * 4 <= tableSectors * sectorBytes);

constexpr std::uint32_t rootCluster = 2;
constexpr std::uint32_t endOfChain = 0x0FFFFFFF;
constexpr std::uint8_t fixedDisk = 0xF8;
constexpr auto volumeLabel = "DWIN       ";

void writeText(Bytes& sector, std::size_t offset, std::string_view text)
{
    std::ranges::copy(text, &sector[offset]);
}

Bytes signedSector()
{
    Bytes sector(sectorBytes);
    writeLittleEndian(sector, 510, 2, 0xAA55);
    return sector;
}

/// As head, sector and cylinder, with 255 heads and 63 sectors.
std::uint64_t geometricAddress(std::size_t sector)
{
    return sector / 63 % 255 | (sector % 63 + 1) << 8U | sector / 63 / 255 << 16U;
}

Bytes masterBootRecord(std::uint64_t serial)
{
    constexpr std::size_t entry = 446;
    constexpr std::uint8_t fat32WithLba = 0x0C;
    Bytes sector = signedSector();
    writeLittleEndian(sector, 440, 4, serial);
    writeLittleEndian(sector, entry + 1, 3, geometricAddress(partitionStart));
    sector[entry + 4] = fat32WithLba;
    writeLittleEndian(sector, entry + 5, 3, geometricAddress(cardSectors - 1));
    writeLittleEndian(sector, entry + 8, 4, partitionStart);
    writeLittleEndian(sector, entry + 12, 4, partitionSectors);
    return sector;
}

Bytes bootSector(std::uint64_t serial)
{
    Bytes sector = signedSector();
    // A jump, and where it leads, a request to boot from something else.
    writeLittleEndian(sector, 0, 3, 0x9058EB);
    writeLittleEndian(sector, 90, 2, 0x18CD);
    // The name that the specification recommends, since some readers check it.
    writeText(sector, 3, "MSWIN4.1");
    writeLittleEndian(sector, 11, 2, sectorBytes);
    sector[13] = clusterSectors;
    writeLittleEndian(sector, 14, 2, reservedSectors);
    sector[16] = 2; // copies of the table
    sector[21] = fixedDisk;
    writeLittleEndian(sector, 24, 2, 63);
    writeLittleEndian(sector, 26, 2, 255);
    writeLittleEndian(sector, 28, 4, partitionStart);
    writeLittleEndian(sector, 32, 4, partitionSectors);
    writeLittleEndian(sector, 36, 4, tableSectors);
    writeLittleEndian(sector, 44, 4, rootCluster);
    writeLittleEndian(sector, 48, 2, infoSector);
    writeLittleEndian(sector, 50, 2, backupSector);
    sector[64] = 0x80; // drive number
    sector[66] = 0x29; // the next three fields are there
    writeLittleEndian(sector, 67, 4, serial);
    writeText(sector, 71, volumeLabel);
    writeText(sector, 82, "FAT32   ");
    return sector;
}

Bytes freeSpaceSector(std::size_t usedClusters)
{
    Bytes sector = signedSector();
    writeText(sector, 0, "RRaA");
    writeText(sector, 484, "rrAa");
    writeLittleEndian(sector, 488, 4, clusterCount - usedClusters);
    writeLittleEndian(sector, 492, 4, rootCluster + usedClusters - 1);
    return sector;
}

std::size_t clustersFor(std::size_t bytes)
{
    return (bytes + clusterBytes - 1) / clusterBytes;
}

/// The allocation table and the data area. Each file lies in one piece.
struct Clusters {
    Clusters()
    {
        writeLittleEndian(table, 0, 4, (endOfChain & ~0xFFU) | fixedDisk);
        writeLittleEndian(table, 4, 4, endOfChain);
    }

    /// Returns its first cluster, or 0 if it has none.
    std::uint32_t add(ByteView contents)
    {
        const std::size_t first = rootCluster + data.size() / clusterBytes;
        const std::size_t end = first + clustersFor(contents.size());
        for (std::size_t cluster = first; cluster < end; ++cluster)
            writeLittleEndian(table, 4 * cluster, 4, cluster + 1 == end ? endOfChain : cluster + 1);
        append(data, contents);
        data.resize((end - rootCluster) * clusterBytes);
        return contents.empty() ? 0 : static_cast<std::uint32_t>(first);
    }

    /// `files` are in order, with their paths from this folder. The top has no parent.
    std::uint32_t addFolder(const std::vector<SetFile>& files, std::optional<std::uint32_t> parent)
    {
        std::map<QString, std::vector<SetFile>> folders;
        if (!parent && files.empty())
            folders[setFolderName] = {};
        for (const auto& [path, contents] : files) {
            if (path.contains('/'))
                folders[path.section('/', 0, 0)].push_back({path.section('/', 1), contents});
        }
        // The top is cluster 0 to the folders in it.
        const auto asParent = [&](std::uint32_t self) { return parent ? self : 0; };
        // Its length has to be known before what it lists has a place.
        const auto listing = [&](std::uint32_t self) {
            FatDirectory directory;
            if (parent) {
                directory.addShort(".          ", FatDirectory::Kind::Folder, self);
                directory.addShort("..         ", FatDirectory::Kind::Folder, *parent);
            } else {
                directory.addShort(volumeLabel, FatDirectory::Kind::VolumeLabel);
            }
            for (const auto& [name, inner] : folders)
                directory.add(name, FatDirectory::Kind::Folder,
                              self == 0 ? 0 : addFolder(inner, asParent(self)), 0);
            for (const auto& [name, contents] : files) {
                if (!name.contains('/'))
                    directory.add(name, FatDirectory::Kind::File, self == 0 ? 0 : add(contents),
                                  contents.size());
            }
            return directory.bytes();
        };
        const std::uint32_t self = add(listing(0));
        const Bytes entries = listing(self);
        std::ranges::copy(entries, &data[(self - rootCluster) * clusterBytes]);
        return self;
    }

    Bytes table = Bytes(tableSectors * sectorBytes);
    Bytes data;
};

} // namespace

Result<CardImage> makeCardImage(const DwinSet& set, const QString& file)
{
    const std::vector<SetFile> files = set.onCard();
    // Each file's folders take no more than that.
    constexpr std::size_t clustersForEntries = 4;
    std::size_t mostClusters = 0;
    for (const SetFile& each : files)
        mostClusters += clustersFor(each.contents.size()) + clustersForEntries;
    if (mostClusters > clusterCount)
        return fail(codes::limitExceeded, file,
                    Tr::tr("The files are larger than the image's 256 MB, and far larger than the "
                           "panel's memory. Check the project's kernel files."));

    Clusters volume;
    volume.addFolder(files, {});
    const std::size_t usedClusters = volume.data.size() / clusterBytes;

    // From the contents, so that a computer tells two cards apart, and the image is reproducible.
    const std::uint64_t serial = readBigEndian(
        viewOf(QCryptographicHash::hash(volume.data, QCryptographicHash::Sha1)).first(4));
    Bytes image = masterBootRecord(serial);
    for (const std::size_t sector : {partitionStart, partitionStart + backupSector}) {
        image.resize(sector * sectorBytes);
        append(image, bootSector(serial));
        append(image, freeSpaceSector(usedClusters));
    }
    image.resize((partitionStart + reservedSectors) * sectorBytes);
    append(image, volume.table);
    append(image, volume.table);
    append(image, volume.data);
    return CardImage{std::move(image), cardSectors * sectorBytes};
}

} // namespace t5
