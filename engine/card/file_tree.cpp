#include "engine/card/file_tree.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QMap>
#include <QRegularExpression>
#include <QStringDecoder>

#include <deque>
#include <filesystem>
#include <fstream>

namespace t5 {
namespace {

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

} // namespace

bool isHiddenFile(const QString& path)
{
    return path.section('/', -1).startsWith('.') || path.contains("__MACOSX/");
}

QString decodeFileName(const QByteArray& name)
{
    if (QStringDecoder utf8(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
        !QString(utf8.decode(name)).isNull() && !utf8.hasError())
        return QString::fromUtf8(name).normalized(QString::NormalizationForm_C);
    // Nothing marks the code page. Common hanzi start where DOS has its box drawing, and Russian
    // has whole words beyond ASCII.
    static const QRegularExpression hanzi(R"([\xB0-\xD7][\xA1-\xFE]|[\x80-\xFF]\\)");
    static const QRegularExpression word(R"([\x80-\xAF\xE0-\xF1]{3})");
    const QString raw = QString::fromLatin1(name);
    const QString dos = fromCodePage(viewOf(name), raw.contains(word) ? CodePage::DosCyrillic
                                                                      : CodePage::DosWestern)
                            .value_or(raw);
    const bool isAllLetters =
        std::ranges::all_of(dos, [](QChar c) { return c.unicode() < 0x80 || c.isLetter(); });
    return isAllLetters && !raw.contains(hanzi)
               ? dos
               : fromCodePage(viewOf(name), CodePage::Gb18030).value_or(dos);
}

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
                decodeFileName({reinterpret_cast<const char*>(stored.data()), std::ssize(stored)});
            if (std::error_code ignored; !entry->is_directory(ignored))
                paths[prefix + name] = entry->path();
            else if (prefix.count('/') < maxDepth && !name.startsWith('.'))
                pending.emplace_back(prefix + name + '/', entry->path());
        }
    }
    const auto read = [folder, paths](const QStringList& wanted, std::int64_t limit,
                                      const FileTree::Take& take) {
        Result<> result;
        for (qsizetype i = 0; result && i < wanted.size(); ++i) {
            const QString shown = QDir(folder).filePath(wanted[i]);
            result = (QFileInfo::exists(shown) ? readFile(shown, limit)
                                               : readOddlyNamed(paths[wanted[i]], shown, limit))
                         .and_then(std::bind_front(take, wanted[i]));
        }
        return result;
    };
    return {paths.keys(), read};
}

} // namespace t5
