#include "engine/card/archive.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QRegularExpression>

#include <archive.h>
#include <archive_entry.h>

#include <map>

namespace t5 {
namespace {

/// Goes through an archive's entries once.
class ArchiveReader {
public:
    explicit ArchiveReader(const QString& path) : m_file(path)
    {
        // Not all filters, since some of those start other programs.
        for (const auto support :
             {archive_read_support_format_zip_seekable, archive_read_support_format_tar,
              archive_read_support_format_7zip, archive_read_support_format_rar,
              archive_read_support_format_rar5, archive_read_support_filter_gzip,
              archive_read_support_filter_bzip2, archive_read_support_filter_xz,
              archive_read_support_filter_zstd})
            support(m_archive.get());
        m_status = m_file.open(QIODevice::ReadOnly)
                       ? archive_read_open_fd(m_archive.get(), m_file.handle(), blockBytes)
                       : ARCHIVE_FATAL;
    }

    /// A warning is about a name that the locale cannot spell, and does no harm.
    bool next()
    {
        if (m_status == ARCHIVE_OK || m_status == ARCHIVE_WARN)
            m_status = archive_read_next_header(m_archive.get(), &m_entry);
        return m_status == ARCHIVE_OK || m_status == ARCHIVE_WARN;
    }

    [[nodiscard]] bool hasReachedEnd() const { return m_status == ARCHIVE_EOF; }
    [[nodiscard]] bool isFolder() const { return archive_entry_filetype(m_entry) == AE_IFDIR; }
    [[nodiscard]] std::int64_t size() const { return archive_entry_size(m_entry); }

    [[nodiscard]] QString name() const
    {
        const char* utf8 = archive_entry_pathname_utf8(m_entry);
        return pathOf(utf8 != nullptr ? utf8 : archive_entry_pathname(m_entry));
    }

    /// For a link, the entry that has its contents.
    [[nodiscard]] QString target() const
    {
        if (const char* link = archive_entry_symlink(m_entry))
            return QDir::cleanPath(QFileInfo(name()).path() + '/' + pathOf(link));
        return QDir::cleanPath(pathOf(archive_entry_hardlink(m_entry)));
    }

    /// The directory may lie about the size, so the limit is on what comes out.
    Result<Bytes> contents(std::int64_t limit)
    {
        Bytes all;
        Bytes block(blockBytes);
        la_ssize_t count = 0;
        while ((count = archive_read_data(m_archive.get(), block.data(), block.size())) > 0) {
            append(all, ByteView(block).first(static_cast<std::size_t>(count)));
            if (std::ssize(all) > limit)
                return tooLarge();
        }
        if (count < 0 || std::ssize(all) != size())
            return unreadable();
        return all;
    }

    [[nodiscard]] Failure unreadable() const
    {
        const QString reason = archive_error_string(m_archive.get());
        const bool isBeyondUs = reason.contains(QRegularExpression(
            "support|crypt|passphrase", QRegularExpression::CaseInsensitiveOption));
        return fail(
            codes::archiveInvalid, m_file.fileName(),
            isBeyondUs ? Tr::tr("It has a password, or an unusual kind of compression. Unpack it "
                                "with another program, and name the folder.")
                       : Tr::tr("It is not a zip, tar, 7z or RAR file, or is cut short or damaged. "
                                "Download it again, or unpack it and name the folder."));
    }

    [[nodiscard]] Failure tooLarge() const
    {
        return fail(
            codes::limitExceeded, m_file.fileName(),
            Tr::tr("It holds more than the limit of 4,096 entries or 256 MB, or a file far "
                   "larger than the panel's memory. Unpack it and name the DWIN_SET folder."));
    }

private:
    static constexpr std::size_t blockBytes = 65536;

    /// Decoded first, since the second byte of a GBK character can be a backslash.
    static QString pathOf(const char* stored) { return decodeFileName(stored).replace('\\', '/'); }

    QFile m_file;
    std::unique_ptr<archive, decltype(&archive_read_free)> m_archive{archive_read_new(),
                                                                     archive_read_free};
    archive_entry* m_entry = nullptr;
    int m_status = ARCHIVE_OK;
};

/// Each file's place among the entries.
using EntryIndices = QMap<QString, int>;

Result<> readEntries(const QString& path, const EntryIndices& indices, const QStringList& wanted,
                     std::int64_t limit, const FileTree::Take& take)
{
    std::map<int, QStringList> pending;
    for (const QString& file : wanted)
        pending[indices[file]] << file;
    ArchiveReader reader(path);
    for (int index = 0; !pending.empty() && reader.next(); ++index) {
        const auto files = pending.extract(index);
        if (files.empty())
            continue;
        const auto contents = reader.contents(limit);
        for (const QString& file : std::as_const(files.mapped())) {
            if (auto taken = contents.and_then(std::bind_front(take, file)); !taken)
                return taken;
        }
    }
    return pending.empty() ? Result<>() : reader.unreadable();
}

} // namespace

bool hasArchiveName(const QString& name)
{
    static const QRegularExpression ending(
        R"(\.(zip|7z|rar|tgz|tbz2?|txz|tar(\.(gz|bz2|xz|zst))?)$)",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(ending);
}

bool isArchive(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    // Browsers make "set.tar (1).gz" of a second download. An SVGZ file is gzip too.
    const QByteArray head = file.read(8);
    return hasArchiveName(path) || head.startsWith("PK\3\4") || head.startsWith("7z\xBC\xAF") ||
           head.startsWith("Rar!\x1A") || (path.contains(".tar") && ArchiveReader(path).next());
}

Result<FileTree> archiveTree(const QString& path)
{
    ArchiveReader reader(path);
    EntryIndices indices;
    QMap<QString, QString> links;
    std::int64_t room = maxArchiveBytes;
    for (int index = 0; reader.next(); ++index) {
        if (index == maxArchiveEntries || reader.size() > room)
            return reader.tooLarge();
        room -= std::max<std::int64_t>(0, reader.size());
        const QString name = reader.name();
        // Dropbox adds an entry for the folder "/".
        if (reader.isFolder() || name.endsWith('/'))
            continue;
        if (name.startsWith('/') || name.mid(1, 1) == ":" || name.split('/').contains("..")) {
            return fail(codes::archiveInvalid, path,
                        fill(Tr::tr("Its entry \"%1\" lies outside the archive's folder. Unpack it "
                                    "with another program if you trust it, and name the folder."),
                             name));
        }
        indices[QDir::cleanPath(name)] = index;
        links[QDir::cleanPath(name)] = reader.target();
    }
    if (!reader.hasReachedEnd())
        return reader.unreadable();
    for (const auto [name, target] : links.asKeyValueRange())
        indices[name] = indices.value(target, indices[name]);
    return FileTree{indices.keys(), std::bind_front(readEntries, path, indices)};
}

Bytes zipOf(const DwinSet& set)
{

    Bytes bytes;
    const std::unique_ptr<archive, decltype(&archive_write_free)> zip(archive_write_new(),
                                                                      archive_write_free);
    archive_write_set_format_zip(zip.get());
    archive_write_set_options(zip.get(), "hdrcharset=UTF-8");
    archive_write_set_bytes_per_block(zip.get(), 0);
    const auto put = [](archive*, void* target, const void* data, std::size_t size) {
        append(*static_cast<Bytes*>(target), {static_cast<const std::uint8_t*>(data), size});
        return static_cast<la_ssize_t>(size);
    };
    archive_write_open(zip.get(), &bytes, nullptr, put, nullptr);
    for (const SetFile& file : set.onCard()) {
        const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(
            archive_entry_new(), archive_entry_free);
        archive_entry_update_pathname_utf8(entry.get(), file.name.toUtf8().constData());
        // With no time set it is 1980 in every time zone.
        archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
        archive_entry_set_size(entry.get(), std::ssize(file.contents));
        archive_write_header(zip.get(), entry.get());
        archive_write_data(zip.get(), file.contents.data(), file.contents.size());
    }
    archive_write_close(zip.get());
    return bytes;
}

} // namespace t5
