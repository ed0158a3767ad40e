#include "engine/bundle/file_tree.h"

#include "engine/support/files.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

#include <QDir>
#include <QStringDecoder>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <deque>
#include <filesystem>
#include <fstream>

namespace t5 {
namespace {

Failure damaged(const QString& path)
{
    return fail(codes::archiveInvalid, path,
                Tr::tr("It is not a zip, or is cut short or damaged. Download it again, or unpack "
                       "it and name the folder."));
}

Failure tooLarge(const QString& path)
{
    return fail(codes::limitExceeded, path,
                Tr::tr("It holds more than the limit of 4,096 entries or 256 MB, or a file far "
                       "larger than the panel's memory. Unpack it and name the DWIN_SET folder."));
}

/// Chinese Windows writes GBK into zips, and unpacking one elsewhere leaves such names on the disk.
QString decodeName(const QByteArray& name)
{
    for (const char* encoding : {"UTF-8", "GB18030"}) {
        QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
        const QString text = decoder.decode(name);
        if (!decoder.hasError() && !text.contains(QChar::ReplacementCharacter))
            return text.normalized(QString::NormalizationForm_C);
    }
    return QString::fromLatin1(name);
}

/// Names come out as they are stored, a character for each byte, unless they are marked as UTF-8.
bool openZip(QuaZip& zip)
{
    zip.setFileNameCodec("ISO-8859-1");
    return zip.open(QuaZip::mdUnzip);
}

QString nameOf(const QuaZipFileInfo64& entry)
{
    constexpr unsigned utf8Flag = 0x800;
    // Decoded first, since the second byte of a GBK character can be a backslash.
    return decodeName((entry.flags & utf8Flag) != 0 ? entry.name.toUtf8() : entry.name.toLatin1())
        .replace('\\', '/');
}

/// Qt cannot name a file whose name is not UTF-8.
Result<Bytes> readOddlyNamed(const std::filesystem::path& path, const QString& shown,
                             std::int64_t limit)
{
    std::error_code error;
    const auto size = std::filesystem::file_size(path, error);
    Bytes contents(error || std::cmp_greater(size, limit) ? 0 : size);
    std::ifstream file(path, std::ios::binary);
    if (contents.size() != size ||
        !file.read(reinterpret_cast<char*>(contents.data()), std::ssize(contents)))
        return fail(
            codes::readFailed, shown,
            Tr::tr(
                "It cannot be read, or is far too large. Check its permissions, and rename it."));
    return contents;
}

bool isBeyondUs(const QuaZipFileInfo64& entry)
{
    constexpr unsigned encryptedFlag = 1;
    return (entry.flags & encryptedFlag) != 0 ||
           (entry.method != 0 && entry.method != Z_DEFLATED && entry.method != Z_BZIP2ED);
}

Result<Bytes> readEntry(const QString& path, qsizetype index, std::int64_t limit)
{
    QuaZip zip(path);
    bool isThere = openZip(zip) && zip.goToFirstFile();
    while (isThere && index-- > 0)
        isThere = zip.goToNextFile();
    if (QuaZipFileInfo64 info; isThere && zip.getCurrentFileInfo(&info) && isBeyondUs(info))
        return fail(codes::archiveInvalid, path,
                    Tr::tr("It has a password, or an unusual kind of compression. Unpack it with "
                           "another program, and name the folder."));
    QuaZipFile entry(&zip);
    if (!isThere || !entry.open(QIODevice::ReadOnly))
        return damaged(path);
    // The directory may lie about the size, so the limit is on what comes out.
    const QByteArray contents = entry.read(limit + 1);
    if (contents.size() > limit)
        return tooLarge(path);
    const bool whole = contents.size() == entry.usize();
    entry.close();
    if (!whole || entry.getZipError() != UNZ_OK)
        return damaged(path);
    return copyOf(contents);
}

} // namespace

FileTree folderTree(const QString& folder)
{
    namespace fs = std::filesystem;
    constexpr int maxDepth = 6;
    const fs::path top = QDir(folder).filesystemPath();
    QMap<QString, fs::path> paths;
    std::deque<std::pair<QString, fs::path>> pending{{QString(), top}};
    for (int visited = 0; !pending.empty() && visited < maxArchiveEntries; ++visited) {
        const auto [prefix, current] = pending.front();
        pending.pop_front();
        std::error_code error;
        for (fs::directory_iterator entry(current, error); entry != fs::directory_iterator();
             entry.increment(error)) {
            const std::u8string stored = entry->path().filename().u8string();
            const QString name =
                decodeName({reinterpret_cast<const char*>(stored.data()), std::ssize(stored)});
            if (std::error_code ignored; !entry->is_directory(ignored))
                paths[prefix + name] = entry->path();
            else if (prefix.count('/') < maxDepth && !name.startsWith('.'))
                pending.emplace_back(prefix + name + '/', entry->path());
        }
    }
    return {paths.keys(), [folder, paths](const QString& file, std::int64_t limit) {
                const QString shown = QDir(folder).filePath(file);
                return QFileInfo::exists(shown) ? readFile(shown, limit)
                                                : readOddlyNamed(paths[file], shown, limit);
            }};
}

Result<FileTree> zipTree(const QString& path)
{
    QuaZip zip(path);
    if (!openZip(zip))
        return damaged(path);
    if (zip.getEntriesCount() > maxArchiveEntries)
        return tooLarge(path);

    QMap<QString, qsizetype> indices;
    quint64 room = maxArchiveBytes;
    for (qsizetype index = -1; const QuaZipFileInfo64& entry : zip.getFileInfoList64()) {
        if (entry.uncompressedSize > room)
            return tooLarge(path);
        room -= entry.uncompressedSize;
        ++index;
        const QString name = nameOf(entry);
        if (name.startsWith('/') || name.mid(1, 1) == ":" || name.split('/').contains("..")) {
            return fail(codes::archiveInvalid, path,
                        fill(Tr::tr("Its entry \"%1\" lies outside the archive's folder, which no "
                                    "honest download does. Get the set from another source."),
                             name));
        }
        if (!name.endsWith('/'))
            indices[QDir::cleanPath(name)] = index;
    }
    if (zip.getZipError() != UNZ_OK)
        return damaged(path);
    return FileTree{indices.keys(), [path, indices](const QString& file, std::int64_t limit) {
                        return readEntry(path, indices[file], limit);
                    }};
}

} // namespace t5
