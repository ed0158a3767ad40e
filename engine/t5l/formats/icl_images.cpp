#include "engine/assets/dwin_set.h"
#include "engine/assets/jpeg/jpeg_decoder.h"
#include "engine/assets/jpeg/jpeg_encoder.h"
#include "engine/assets/source_image.h"
#include "engine/support/files.h"
#include "engine/support/qt_images.h"
#include "engine/support/replaced_files.h"
#include "engine/support/tr.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/icl.h"

#include <QDir>
#include <QImageReader>
#include <QRegularExpression>

namespace t5::t5l {
namespace {

constexpr int longestSide = 2048;

bool isReady(ByteView source)
{
    // More than this is a thumbnail or a colour profile, which would only waste flash.
    constexpr std::size_t mostMetadata = 4096;
    const auto header = inspectJpeg(source);
    const std::array<std::uint8_t, 5> scanStart{0xFF, 0xDA, 0x00, 0x0C, 0x03};
    const std::array<std::uint8_t, 4> restartInterval{0xFF, 0xDD, 0x00, 0x04};
    const ByteView start = source.first(std::min(source.size(), mostMetadata));
    return header && header->baseline && header->sampling != Sampling::Other &&
           header->length == source.size() && source.size() <= mostImageBytes &&
           contains(start, scanStart) && !contains(start, restartInterval) &&
           !contains(start, toBytes("Exif")) && !decodeJpegToImage(source).isNull() &&
           fitsRecord(source) &&
           readIcl(writeIcl({{0, {header->size, {source.begin(), source.end()}}}}), {});
}

} // namespace

Result<IclImage> toIclImage(ByteView source, const QString& file, int quality)
{
    if (isReady(source))
        return IclImage{inspectJpeg(source)->size, {source.begin(), source.end()}};
    const auto size = sourceImageSize(source, file);
    if (size && std::max(size->width, size->height) > longestSide)
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("It is %1, and an image in an ICL file has at most %2 pixels a "
                                "side. Scale it down."),
                         *size, longestSide));
    return decodeSourceImage(source, file).and_then([&](const QImage& decoded) -> Result<IclImage> {
        const QImage image = flattened(decoded, black);
        for (; quality >= minJpegQuality; quality -= 4) {
            if (Bytes jpeg = encodeJpeg(image, Sampling::Yuv444, quality);
                !jpeg.empty() && jpeg.size() <= mostImageBytes)
                return IclImage{toSize(image.size()), std::move(jpeg)};
        }
        return fail(codes::jpegTooLarge, file,
                    Tr::tr("It does not fit the 252 KB that the panel decodes, at any quality. "
                           "Scale it down."));
    });
}

QString imageFileName(int id)
{
    return QString::number(id).rightJustified(3, '0') + ".jpg";
}

Result<Diagnostics> unpackIcl(const Icl& images, const QString& folder)
{
    FileTransaction transaction;
    for (const auto& [id, image] : images)
        transaction.write(QDir(folder).filePath(imageFileName(id)), image.jpeg);
    return commitKeepingCopies(transaction, folder);
}

Result<Icl> loadImageFolder(const QString& folder, int quality, Diagnostics& warnings)
{
    static const QRegularExpression number("^[0-9]+");
    Icl images;
    std::map<int, QString> owners;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
        const QString digits = number.match(file.fileName()).captured();
        if (digits.isEmpty() ||
            !QImageReader::supportedImageFormats().contains(file.suffix().toLower().toUtf8())) {
            warnings.push_back({codes::strayFile, file.filePath(),
                                Tr::tr("It is not an image whose name starts with a number, so it "
                                       "was left out. Name an icon like 12_fan.png.")});
            continue;
        }
        if (digits.toDouble() > highestImageId)
            return fail(codes::valueInvalid, file.filePath(),
                        Tr::tr("Its number is past 65535, which is the last. Rename it."));
        if (const auto [owner, isFree] = owners.try_emplace(digits.toInt(), file.fileName());
            !isFree)
            return fail(
                codes::valueInvalid, file.filePath(),
                fill(Tr::tr("It would be icon %1, and so would %2. Rename or remove one of them."),
                     owner->first, owner->second));
        auto image = readSourceFile(file.filePath()).and_then([&](const Bytes& source) {
            append(warnings, unreadLinks(source, file.filePath()));
            return toIclImage(source, file.filePath(), quality);
        });
        if (!image)
            return Failure(image.error());
        images[digits.toInt()] = std::move(*image);
    }
    if (images.empty())
        return fail(codes::readFailed, folder,
                    Tr::tr("It holds no image whose name starts with a number. Name the icons like "
                           "0.png or 12_fan.svg."));
    return images;
}

} // namespace t5::t5l
