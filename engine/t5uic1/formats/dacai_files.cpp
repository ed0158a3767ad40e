#include "engine/t5uic1/formats/dacai_files.h"

#include "engine/card/archive.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_header.h"

#include <QDir>
#include <QRegularExpression>

#include <zlib.h>

namespace t5::dacai {

namespace {

constexpr std::size_t headerBytes = 8;
constexpr std::size_t entryBytes = 16;
constexpr Size glass{480, 272};

std::size_t numberAt(ByteView bytes, std::size_t offset, std::size_t length)
{
    std::size_t value = 0;
    for (std::size_t i = length; i > 0; --i)
        value = value << 8U | bytes[offset + i - 1];
    return value;
}

void appendNumber(Bytes& bytes, std::size_t value, int length)
{
    for (; length > 0; --length, value >>= 8U)
        bytes.push_back(static_cast<std::uint8_t>(value));
}

std::optional<Surface> unpacked(ByteView packed, std::size_t width, std::size_t height)
{
    constexpr std::size_t longestSide = 1024;
    if (std::max(width, height) > longestSide || width * height == 0)
        return std::nullopt;
    Bytes raw(2 * width * height);
    if (uLongf length = static_cast<uLongf>(raw.size());
        uncompress(raw.data(), &length, packed.data(), static_cast<uLong>(packed.size())) != Z_OK ||
        length != raw.size())
        return std::nullopt;
    Surface pixels({static_cast<int>(width), static_cast<int>(height)});
    for (std::size_t i = 0; i < width * height; ++i)
        pixels.plot({static_cast<int>(i % width), static_cast<int>(i / width)},
                    {static_cast<std::uint16_t>(numberAt(raw, 2 * i, 2))});
    return pixels;
}

Bytes packed(const Surface& pixels)
{
    // That of DACAI's own converter.
    constexpr int level = 6;
    Bytes raw;
    for (int y = 0; y < pixels.size().height; ++y) {
        for (const Color pixel : pixels.run({0, y}, pixels.size().width))
            appendNumber(raw, pixel.value, 2);
    }
    uLongf length = compressBound(static_cast<uLong>(raw.size()));
    Bytes result(length);
    compress2(result.data(), &length, raw.data(), static_cast<uLong>(raw.size()), level);
    result.resize(length);
    return result;
}

std::optional<int> numberIn(const QString& name, const QRegularExpression& pattern)
{
    const QRegularExpressionMatch match = pattern.match(name);
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

struct Found {
    FileTree tree;
    /// Ends in "/", or is empty for the top.
    QString folder;
    QString top;
};

Result<Found> find(const QString& path)
{
    static const QRegularExpression mark(
        R"(^(?!.*__MACOSX/)(.*/)?(icon/[0-9]+\.zico|image/[0-9]+\.(jpg|zbmp))$)",
        QRegularExpression::CaseInsensitiveOption);
    const QFileInfo info(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    const QString top =
        QStringList{"icon", "image", "truefont"}.contains(info.fileName(), Qt::CaseInsensitive)
            ? info.path()
            : path;
    const Failure none =
        fail(codes::setNotFound, path,
             Tr::tr("It holds no folder \"private\" with a DACAI's files. Name that folder."));
    return (info.isDir()      ? folderTree(top)
            : isArchive(path) ? archiveTree(path)
                              : none)
        .and_then([&](const FileTree& tree) -> Result<Found> {
            for (const QString& file : tree.files) {
                // Any folder can have numbered pictures.
                if (const auto match = mark.match(file);
                    match.hasMatch() &&
                    (!file.endsWith(".jpg", Qt::CaseInsensitive) ||
                     QDir::cleanPath(QFileInfo(top).absoluteFilePath() + '/' + match.captured(1))
                         .endsWith(folderName, Qt::CaseInsensitive)))
                    return Found{tree, match.captured(1), top};
            }
            return none;
        });
}

void checkPicture(const SetFile& file, const QString& path, Diagnostics& found)
{
    const auto pixels = readPicture(file, path);
    const auto header = inspectJpeg(file.contents);
    if (header && !header->baseline)
        found.push_back({codes::jpegProgressive, path,
                         Tr::tr("It is a progressive JPEG, which a DACAI cannot decode. Import the "
                                "set to convert it.")});
    else if (!pixels)
        found.push_back(pixels.error());
    else if (pixels->size() != glass)
        found.push_back(
            {codes::pictureSize, path,
             fill(Tr::tr("It is %1, and a DACAI's pictures are %2. Import the set to convert it."),
                  pixels->size(), glass)});
    else if (header && header->sampling != Sampling::Yuv420)
        found.push_back({{codes::jpegSampling.name, Severity::Warning},
                         path,
                         Tr::tr("It is not 4:2:0, which owners report that a DACAI needs. Import "
                                "the set to convert it.")});
}

} // namespace

Result<Library> readLibrary(ByteView contents, const QString& file)
{
    // Far more than any real one, and little enough to unpack at once.
    constexpr std::int64_t mostPixels = 16'000'000;
    const Failure damaged =
        fail(codes::zicoCorrupt, file,
             Tr::tr("It is cut short, damaged or no icon library of a DACAI. Copy it again."));
    if (contents.size() < headerBytes || !startsWith(contents, toBytes("ZICO")) ||
        numberAt(contents, 4, 4) > contents.size() - headerBytes)
        return damaged;
    const ByteView directory = contents.subspan(headerBytes, numberAt(contents, 4, 4));
    const ByteView data = contents.subspan(headerBytes + directory.size());
    Library library;
    std::int64_t pixels = 0;
    for (std::size_t at = 0; at + entryBytes <= directory.size(); at += entryBytes) {
        const std::size_t offset = numberAt(directory, at + 8, 4);
        const std::size_t length = numberAt(directory, at + 12, 4);
        auto icon = offset <= data.size() && length <= data.size() - offset
                        ? unpacked(data.subspan(offset, length), numberAt(directory, at + 4, 2),
                                   numberAt(directory, at + 6, 2))
                        : std::nullopt;
        pixels += icon ? icon->size().area() : 0;
        if (!icon || numberAt(directory, at, 2) > UINT8_MAX || pixels > mostPixels)
            return damaged;
        library[static_cast<int>(numberAt(directory, at, 2))] = std::move(*icon);
    }
    return library;
}

Bytes writeLibrary(const Library& library)
{
    Bytes contents = toBytes("ZICO");
    Bytes data;
    appendNumber(contents, entryBytes * library.size(), 4);
    for (const auto& [number, icon] : library) {
        const Bytes stream = packed(icon);
        for (const int field : {number, 1, icon.size().width, icon.size().height})
            appendNumber(contents, static_cast<std::size_t>(field), 2);
        appendNumber(contents, data.size(), 4);
        appendNumber(contents, stream.size(), 4);
        append(data, stream);
    }
    append(contents, data);
    return contents;
}

Result<Surface> readPicture(const SetFile& picture, const QString& file)
{
    constexpr std::size_t bitmapHeaderBytes = 16;
    const ByteView contents = picture.contents;
    auto pixels =
        picture.name.endsWith(".zbmp", Qt::CaseInsensitive) && contents.size() > bitmapHeaderBytes
            ? unpacked(contents.subspan(bitmapHeaderBytes), numberAt(contents, 0, 2),
                       numberAt(contents, 2, 2))
            : decodeJpeg(contents);
    if (!pixels)
        return fail(codes::jpegCorrupt, file,
                    Tr::tr("It is cut short, damaged or no picture of a DACAI. Copy it again."));
    return std::move(*pixels);
}

std::optional<int> libraryNumber(const QString& name)
{
    static const QRegularExpression pattern(R"(^icon/([0-9]{1,3})\.zico$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return numberIn(name, pattern);
}

std::optional<int> pictureNumber(const QString& name)
{
    static const QRegularExpression pattern(R"(^image/([0-9]{1,3})\.(jpg|zbmp)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return numberIn(name, pattern);
}

bool isAt(const QString& path)
{
    return find(path).has_value();
}

Result<DwinSet> load(const QString& path)
{
    return find(path).and_then([](const Found& found) {
        DwinSet set{QDir::cleanPath(found.top + '/' + found.folder), {}};
        QStringList wanted;
        for (const QString& file : found.tree.files) {
            const QString name = file.mid(found.folder.size()).toLower();
            const bool isKnown = libraryNumber(name) || pictureNumber(name) ||
                                 name == settingsName || name == fontName ||
                                 name == "truefont/truefont.ini";
            if (!isHiddenFile(file))
                (file.startsWith(found.folder) && isKnown ? wanted : set.passedOver) << file;
        }
        std::int64_t total = 0;
        return found.tree
            .read(wanted, 16 * megabyte,
                  [&](const QString& file, Bytes contents) -> Result<> {
                      total += std::ssize(contents);
                      if (total > maxArchiveBytes)
                          return fail(codes::limitExceeded, set.location,
                                      Tr::tr("Its files are larger than the limit of 256 MB. Name "
                                             "the DWIN_SET folder."));
                      set.files.push_back(
                          {file.mid(found.folder.size()).toLower(), std::move(contents)});
                      return {};
                  })
            .map([&] {
                std::ranges::sort(set.files, {}, &SetFile::name);
                return std::move(set);
            });
    });
}

Diagnostics check(const DwinSet& set)
{
    constexpr std::size_t mostBytes = 2'000'000;
    Diagnostics found;
    std::size_t total = 0;
    for (const SetFile& file : set.files) {
        total += file.contents.size();
        if (pictureNumber(file.name))
            checkPicture(file, set.pathOf(file), found);
        else if (libraryNumber(file.name))
            std::ignore =
                readLibrary(file.contents, set.pathOf(file)).or_else([&](const Diagnostic& fault) {
                    found.push_back(fault);
                });
    }
    if (total > mostBytes)
        found.push_back({codes::cloneCommand, set.location,
                         Tr::tr("It has over 2 MB, which owners report that a DACAI refuses. Use "
                                "fewer or smaller images.")});
    for (const QString& file : set.passedOver) {
        if (file.endsWith("firmware.zlib", Qt::CaseInsensitive) ||
            file.endsWith("dcboot.bin", Qt::CaseInsensitive))
            found.push_back({{codes::kernelFile.name, Severity::Warning},
                             file,
                             Tr::tr("This replaces the screen's own program, which has left "
                                    "screens unusable. A theme does not need it: delete it.")});
    }
    return found;
}

} // namespace t5::dacai
