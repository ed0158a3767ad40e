#include "engine/images/picture_conversion.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/pixels/qt_images.h"

#include <QTransform>

namespace t5 {
namespace {

bool isReady(ByteView source, const PictureRecipe& recipe)
{
    const auto header = inspectJpeg(source);
    return recipe.keepsBytes && recipe.crop.isEmpty() && recipe.turn == recipe.rotation && header &&
           header->isPanelSafe() && !header->isUnusual && header->size == recipe.glass &&
           source.size() <= maxJpegBytes && !decodeJpegToImage(source).isNull();
}

} // namespace

Result<QImage> framePicture(ByteView source, const QString& file, const PictureRecipe& recipe)
{
    const auto size = sourceImageSize(source, file, recipe.exif());
    if (!size)
        return Failure(size.error());
    const Rect whole = Rect::at({}, *size);
    const Rect part = recipe.crop.isEmpty() ? whole : recipe.crop.intersected(whole);
    if (part.isEmpty())
        return fail(
            codes::valueInvalid, file,
            fill(Tr::tr("The crop lies outside the image, which is %1. Move it, or reset it."),
                 *size));
    const Size frame = turned(turned(recipe.glass, recipe.rotation), recipe.turn);
    // A vector image is drawn so large that the part alone covers the frame.
    const double zoom = std::min(
        16.0, std::max(1.0 * size->width / part.width(), 1.0 * size->height / part.height()));
    return decodeSourceImage(source, file, toSize(toQSize(frame) * zoom), recipe.exif())
        .map([&](const QImage& image) {
            const double scale = 1.0 * image.width() / size->width;
            const QRect scaledPart(QPoint(part.left, part.top) * scale,
                                   (toQSize(part.size()) * scale).expandedTo({1, 1}));
            return flattened(
                       fitted(part == whole ? image : image.copy(scaledPart), frame, recipe.fit),
                       black)
                .transformed(QTransform().rotate(degrees(recipe.turn)));
        });
}

Result<Bytes> convertPicture(ByteView source, const QString& file, const PictureRecipe& recipe)
{
    if (isReady(source, recipe))
        return Bytes(source.begin(), source.end());
    return framePicture(source, file, recipe).and_then([&](const QImage& upright) -> Result<Bytes> {
        if (auto jpeg = encodePicture(upright, recipe.rotation, source))
            return std::move(*jpeg);
        return tooLargeForJpeg(file, recipe.glass);
    });
}

Failure tooLargeForJpeg(const QString& file, Size size)
{
    return fail(codes::jpegTooLarge, file,
                fill(Tr::tr("At %1 pixels it does not fit the panel's 32,768 bytes at any quality. "
                            "Make it smaller."),
                     size));
}

} // namespace t5
