#include "engine/assets/jpeg/panel_jpeg.h"

#include "engine/assets/jpeg/jpeg_decoder.h"
#include "engine/assets/jpeg/jpeg_encoder.h"

#include <QTransform>

#include <cmath>

namespace t5 {
namespace {

// A serial upload cannot read back the last byte of a bank, so it stays unused.
constexpr std::size_t byteBudget = maxJpegBytes - 1;

std::optional<Bytes> bestThatFits(const QImage& image, Sampling sampling, int maxQuality)
{
    std::optional<Bytes> best;
    int low = minJpegQuality;
    int high = maxQuality;
    // The top is tried first because icons and plain pictures nearly always fit there.
    for (int quality = high; low <= high; quality = (low + high) / 2) {
        Bytes jpeg = encodeJpeg(image, sampling, quality);
        if (!jpeg.empty() && jpeg.size() <= byteBudget) {
            best = std::move(jpeg);
            low = quality + 1;
        } else {
            high = quality - 1;
        }
    }
    return best;
}

} // namespace

std::optional<Bytes> encodePicture(const QImage& upright, Rotation rotation)
{
    // The panel does not rotate pictures, so they are stored as the glass lies.
    const QImage stored = upright.transformed(QTransform().rotate(-degrees(rotation)))
                              .convertToFormat(QImage::Format_RGB888);
    auto full = bestThatFits(stored, Sampling::Yuv444, maxJpegQuality);
    auto subsampled = bestThatFits(stored, Sampling::Yuv420, maxJpegQuality);
    if (!full || !subsampled)
        return full ? full : subsampled;
    const bool fullIsCloser =
        psnr(stored, decodeJpegToImage(*full)) >= psnr(stored, decodeJpegToImage(*subsampled));
    return fullIsCloser ? full : subsampled;
}

std::optional<Bytes> encodeIcon(const QImage& image, int quality)
{
    const QImage rgb = image.convertToFormat(QImage::Format_RGB888);
    // Real panels shred a 4:4:4 icon of odd width.
    if (rgb.width() % 2 == 0) {
        if (auto jpeg = bestThatFits(rgb, Sampling::Yuv444, quality))
            return jpeg;
    }
    return bestThatFits(rgb, Sampling::Yuv420, quality);
}

double psnr(const QImage& a, const QImage& b)
{
    const QImage first = a.convertToFormat(QImage::Format_RGB888);
    const QImage second = b.convertToFormat(QImage::Format_RGB888);
    if (first.size() != second.size())
        return 0;
    std::int64_t squares = 0;
    const int rowLength = 3 * first.width();
    for (int y = 0; y < first.height(); ++y) {
        const uchar* p = first.constScanLine(y);
        const uchar* q = second.constScanLine(y);
        for (int i = 0; i < rowLength; ++i) {
            const std::int64_t difference = p[i] - q[i];
            squares += difference * difference;
        }
    }
    const double meanSquare = static_cast<double>(squares) / rowLength / first.height();
    return 10 * std::log10(255.0 * 255.0 / meanSquare);
}

} // namespace t5
