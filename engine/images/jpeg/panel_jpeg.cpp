#include "engine/images/jpeg/panel_jpeg.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/quantiser.h"
#include "engine/pixels/qt_images.h"

#include <QTransform>

#include <cmath>
#include <future>

namespace t5 {
namespace {

// A serial upload cannot read back the last byte of a bank, so it stays unused.
constexpr std::size_t byteBudget = maxJpegBytes - 1;

bool fits(const Bytes& jpeg)
{
    return !jpeg.empty() && jpeg.size() <= byteBudget;
}

struct AtQuality {
    Bytes jpeg;
    int quality = 0;
};

std::optional<AtQuality> highestThatFits(const QImage& image, Sampling sampling, int maxQuality)
{
    std::optional<AtQuality> best;
    int low = minJpegQuality;
    int high = maxQuality;
    // The top is tried first because icons and plain pictures nearly always fit there.
    for (int quality = high; low <= high; quality = (low + high) / 2) {
        if (Bytes jpeg = encodeJpeg(image, sampling, quality); fits(jpeg)) {
            best = {std::move(jpeg), quality};
            low = quality + 1;
        } else {
            high = quality - 1;
        }
    }
    return best;
}

/// The tuned steps at the lowest price for a bit that fits. Empty if none does.
Bytes tunedThatFits(const Quantiser& quantiser)
{
    constexpr int mostTries = 13;
    constexpr std::size_t closeEnough = byteBudget - 128;
    // The price's logarithm, on which the size depends about evenly.
    double low = -4;
    double high = 16;
    double next = 5;
    Bytes best;
    for (int tries = 0; tries < mostTries && best.size() < closeEnough && high - low > 0.01;
         ++tries) {
        Bytes jpeg = encodeJpeg(quantiser.quantise(std::exp2(next)));
        const double excess = std::log2(static_cast<double>(jpeg.size() + 64) / byteBudget);
        (fits(jpeg) ? high : low) = next;
        if (fits(jpeg))
            best = std::move(jpeg);
        // Four doublings of the price roughly halve a photograph.
        next += 4 * excess;
        if (next <= low || next >= high || tries >= 5)
            next = (low + high) / 2;
    }
    return best;
}

struct Candidate {
    Bytes jpeg;
    double psnr = -1;

    void improveWith(Bytes other, const QImage& original)
    {
        if (const double reached = fits(other) ? t5::psnr(original, decodeJpegToImage(other)) : -1;
            reached > psnr)
            *this = {std::move(other), reached};
    }
};

/// Those under `highest` where the error dips, and is not far above that at `highest`.
std::vector<int> promisingQualities(const Quantiser& quantiser, int highest, Size size)
{
    constexpr std::size_t mostTried = 5;
    const auto errorAt = [&](int quality) {
        return quantiser.errorOf(standardSteps(std::max(quality, minJpegQuality)));
    };
    // The estimate counts the rounding of the source's pixels, which the same quality reproduces.
    const double worthTrying = 1.5 * errorAt(highest) + 2.0 * static_cast<double>(size.area());
    std::vector<int> qualities;
    for (int quality = minJpegQuality; quality < highest; ++quality) {
        if (errorAt(quality) <= std::min({worthTrying, errorAt(quality - 1), errorAt(quality + 1)}))
            qualities.push_back(quality);
    }
    // A dip's depth says more than its level.
    std::ranges::sort(qualities, {},
                      [&](int quality) { return errorAt(quality) / (1 + errorAt(quality + 1)); });
    qualities.resize(std::min(qualities.size(), mostTried));
    return qualities;
}

Candidate bestAt(Sampling sampling, const QImage& image)
{
    Candidate best;
    const auto plain = highestThatFits(image, sampling, maxJpegQuality);
    if (!plain)
        return best;
    best.improveWith(plain->jpeg, image);

    // What was a JPEG before does better at the quality that it had then than at a higher one.
    const Quantiser quantiser(spectrumOf(image, sampling));
    for (const int quality : promisingQualities(quantiser, plain->quality, toSize(image.size())))
        best.improveWith(encodeJpeg(image, sampling, quality), image);

    best.improveWith(tunedThatFits(quantiser), image);
    return best;
}

} // namespace

std::optional<Bytes> tidiedJpeg(ByteView source)
{
    Bytes jpeg = transcodeJpeg(source);
    const auto header = inspectJpeg(jpeg);
    if (!fits(jpeg) || !header || !header->isPanelSafe() || header->isUnusual)
        return std::nullopt;
    return jpeg;
}

std::optional<Bytes> encodePicture(const QImage& upright, Rotation rotation, ByteView source)
{
    // The panel does not rotate pictures, so they are stored as the glass lies.
    const QImage stored = upright.transformed(QTransform().rotate(-degrees(rotation)))
                              .convertToFormat(QImage::Format_RGB888);
    if (const auto original = inspectJpeg(source);
        original && original->size == toSize(stored.size())) {
        if (auto same = tidiedJpeg(source); same && decodeJpegToImage(*same) == stored)
            return same;
    }
    auto pending = std::async(std::launch::async, bestAt, Sampling::Yuv420, stored);
    const Candidate full = bestAt(Sampling::Yuv444, stored);
    const Candidate subsampled = pending.get();
    const Bytes& best = (full.psnr >= subsampled.psnr ? full : subsampled).jpeg;
    return best.empty() ? std::nullopt : std::optional(best);
}

std::optional<Bytes> encodeIcon(const QImage& image, int quality)
{
    const QImage rgb = image.convertToFormat(QImage::Format_RGB888);
    // Real panels shred a 4:4:4 icon of odd width.
    auto best =
        rgb.width() % 2 == 0 ? highestThatFits(rgb, Sampling::Yuv444, quality) : std::nullopt;
    if (!best)
        best = highestThatFits(rgb, Sampling::Yuv420, quality);
    return best ? std::optional(std::move(best->jpeg)) : std::nullopt;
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
