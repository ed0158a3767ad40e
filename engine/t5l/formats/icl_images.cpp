#include "engine/diagnostics/tr.h"
#include "engine/images/icon_files.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/icl.h"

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

Result<PackedIcon> toIclImage(ByteView source, const QString& file, int quality)
{
    if (isReady(source))
        return PackedIcon{inspectJpeg(source)->size, {source.begin(), source.end()}};
    const auto size = sourceImageSize(source, file);
    if (size && std::max(size->width, size->height) > longestSide)
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("It is %1, and an image in an ICL file has at most %2 pixels a "
                                "side. Scale it down."),
                         *size, longestSide));
    return decodeSourceImage(source, file)
        .and_then([&](const QImage& decoded) -> Result<PackedIcon> {
            const QImage image = flattened(decoded, black);
            for (; quality >= minJpegQuality; quality -= 4) {
                if (Bytes jpeg = encodeJpeg(image, Sampling::Yuv444, quality);
                    !jpeg.empty() && jpeg.size() <= mostImageBytes)
                    return PackedIcon{toSize(image.size()), std::move(jpeg)};
            }
            return fail(codes::jpegTooLarge, file,
                        Tr::tr("It does not fit the 252 KB that the panel decodes, at any quality. "
                               "Scale it down."));
        });
}

Result<PackedIcon> toBackground(ByteView source, const QString& file, const PictureRecipe& recipe)
{
    if (recipe.crop.isEmpty() && sourceImageSize(source, file) == recipe.glass)
        return toIclImage(source, file);
    return framePicture(source, file, recipe).and_then([&](const QImage& image) {
        return toIclImage(toPng(image), file);
    });
}

Result<Icl> loadImageFolder(const QString& folder, int quality, Diagnostics& warnings)
{
    const auto paths = findIconFiles(folder, highestImageId, warnings);
    if (!paths)
        return Failure(paths.error());
    Icl images;
    for (const auto& [id, path] : *paths) {
        auto image = readSourceFile(path).and_then([&, &file = path](const Bytes& source) {
            append(warnings, unreadLinks(source, file));
            return toIclImage(source, file, quality);
        });
        if (!image)
            return Failure(image.error());
        images[id] = std::move(*image);
    }
    return images;
}

} // namespace t5::t5l
