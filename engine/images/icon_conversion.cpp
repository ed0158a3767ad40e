#include "engine/images/icon_conversion.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/images/picture_conversion.h"
#include "engine/pixels/qt_images.h"

namespace t5 {
namespace {

Size iconSize(Size wanted, Size source)
{
    if (!wanted.isEmpty())
        return wanted;
    if (wanted == Size{} && std::max(source.width, source.height) <= longestIconSide)
        return source;
    const QSize frame(wanted.width > 0 ? wanted.width : longestIconSide,
                      wanted.height > 0 ? wanted.height : longestIconSide);
    return toSize(toQSize(source).scaled(frame, Qt::KeepAspectRatio).expandedTo({1, 1}));
}

template <class Change>
void changePixels(QImage& image, Change change)
{
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(image.scanLine(y)),
                                     static_cast<std::size_t>(image.width())))
            pixel = change(pixel);
    }
}

int brightestChannel(QRgb pixel)
{
    return std::max({qRed(pixel), qGreen(pixel), qBlue(pixel)});
}

QRgb recolored(QRgb pixel, const Recolor& recolor)
{
    if (recolor.mode == Recolor::Mode::Tint) {
        const QRgb tint = recolor.tint.rgb888();
        const int value = brightestChannel(pixel);
        return qRgba(qRed(tint) * value / 255, qGreen(tint) * value / 255,
                     qBlue(tint) * value / 255, qAlpha(pixel));
    }
    const QColor color = QColor::fromRgba(pixel).toHsv();
    return color.hue() < 0 ? pixel
                           : QColor::fromHsv((color.hue() + recolor.degrees % 360 + 360) % 360,
                                             color.saturation(), color.value(), color.alpha())
                                 .rgba();
}

QRgb lifted(QRgb pixel)
{
    // Filtering drops what is under 32 in every channel. The rest is room for JPEG's error.
    constexpr int safeLevel = 48;
    // A pixel that is half there or more belongs to the shape. Flattening will darken it.
    if (qAlpha(pixel) < 128)
        return pixel;
    const int lift = std::max(0, safeLevel * 255 / qAlpha(pixel) - brightestChannel(pixel));
    return qRgba(qRed(pixel) + lift, qGreen(pixel) + lift, qBlue(pixel) + lift, qAlpha(pixel));
}

} // namespace

std::optional<PackedIcon> keptIcon(ByteView source, const IconRecipe& recipe)
{
    const auto header = recipe.keepsBytes ? inspectJpeg(source) : std::nullopt;
    if (!header || !header->length || !recipe.recolor.changesNothing() ||
        (recipe.liftsDark && recipe.matte == black) ||
        (recipe.size != Size{} && iconSize(recipe.size, header->size) != header->size) ||
        decodeJpegToImage(source).isNull())
        return std::nullopt;
    if (header->isPanelSafe() && !header->isUnusual && source.size() <= maxJpegBytes)
        return PackedIcon{header->size, {source.begin(), source.end()}};
    auto tidied = header->isOddWidth444() ? std::nullopt : tidiedJpeg(source);
    return tidied ? std::optional(PackedIcon{header->size, std::move(*tidied)}) : std::nullopt;
}

Result<QImage> prepareIcon(ByteView source, const QString& file, const IconRecipe& recipe)
{
    const Exif exif = recipe.keepsBytes ? Exif::Ignored : Exif::Honoured;
    const auto sourceSize = sourceImageSize(source, file, exif);
    if (!sourceSize)
        return Failure(sourceSize.error());
    const Size size = iconSize(recipe.size, *sourceSize);
    return decodeSourceImage(source, file, size, exif).map([&](const QImage& decoded) {
        QImage image = fitted(decoded, size, Fit::Contain);
        if (!recipe.recolor.changesNothing())
            changePixels(image, [&](QRgb pixel) { return recolored(pixel, recipe.recolor); });
        if (recipe.liftsDark && recipe.matte == black)
            changePixels(image, lifted);
        return flattened(image, recipe.matte);
    });
}

Result<PackedIcon> packIcon(const QImage& image, int quality, const QString& file)
{
    if (auto jpeg = encodeIcon(image, quality))
        return PackedIcon{toSize(image.size()), std::move(*jpeg)};
    return tooLargeForJpeg(file, toSize(image.size()));
}

bool isReadyIcon(ByteView source)
{
    return keptIcon(source, {.keepsBytes = true}) && inspectJpeg(source)->isPanelSafe() &&
           !inspectJpeg(source)->isOddWidth444() &&
           decodeSourceImage(source, {}) == decodeSourceImage(source, {}, {}, Exif::Ignored);
}

} // namespace t5
