#include "engine/images/jpeg/spectrum.h"

#include "engine/pixels/qt_images.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace t5 {
namespace {

constexpr int blockSide = 8;

/// One channel, centred on zero. Reading past an edge repeats it.
struct Channel {
    explicit Channel(Size channelSize)
        : size(channelSize), samples(static_cast<std::size_t>(size.area()))
    {
    }

    [[nodiscard]] std::size_t indexOf(int x, int y) const
    {
        return static_cast<std::size_t>(std::clamp(y, 0, size.height - 1) * size.width +
                                        std::clamp(x, 0, size.width - 1));
    }
    [[nodiscard]] float at(int x, int y) const { return samples[indexOf(x, y)]; }

    Size size;
    std::vector<float> samples;
};

std::array<Channel, 3> channelsOf(const QImage& image)
{
    const QImage rgb = image.convertToFormat(QImage::Format_RGB888);
    const Size size = toSize(rgb.size());
    std::array channels{Channel(size), Channel(size), Channel(size)};
    std::size_t index = 0;
    for (int y = 0; y < size.height; ++y) {
        const uchar* pixel = rgb.constScanLine(y);
        for (int x = 0; x < size.width; ++x, ++index, pixel += 3) {
            const float red = pixel[0];
            const float green = pixel[1];
            const float blue = pixel[2];
            const float luma = 0.299F * red + 0.587F * green + 0.114F * blue;
            channels[0].samples[index] = luma - 128;
            channels[1].samples[index] = (blue - luma) / 1.772F;
            channels[2].samples[index] = (red - luma) / 1.402F;
        }
    }
    return channels;
}

/// A plain average would be blurred twice, once here and once by the decoder's interpolation. So
/// each round adds what the interpolated result still lacks, averaged over the sample's own pixels.
Channel halved(const Channel& full)
{
    constexpr int rounds = 2;
    Channel average({(full.size.width + 1) / 2, (full.size.height + 1) / 2});
    const auto eachSample = [size = average.size](auto visit) {
        for (int y = 0; y < size.height; ++y) {
            for (int x = 0; x < size.width; ++x)
                visit(x, y,
                      static_cast<std::size_t>(y) * static_cast<std::size_t>(size.width) +
                          static_cast<std::size_t>(x));
        }
    };
    eachSample([&](int x, int y, std::size_t index) {
        average.samples[index] = (full.at(2 * x, 2 * y) + full.at(2 * x + 1, 2 * y) +
                                  full.at(2 * x, 2 * y + 1) + full.at(2 * x + 1, 2 * y + 1)) /
                                 4;
    });

    Channel result = average;
    Channel across = average;
    for (int round = 0; round < rounds; ++round) {
        // Interpolating and then averaging comes to the weights 1, 6, 1 along each axis.
        eachSample([&](int x, int y, std::size_t index) {
            across.samples[index] =
                (result.at(x - 1, y) + 6 * result.samples[index] + result.at(x + 1, y)) / 8;
        });
        eachSample([&](int x, int y, std::size_t index) {
            const float shown =
                (across.at(x, y - 1) + 6 * across.samples[index] + across.at(x, y + 1)) / 8;
            result.samples[index] =
                std::clamp(result.samples[index] + average.samples[index] - shown, -128.0F, 127.0F);
        });
    }
    return result;
}

using Block = std::array<float, frequencyCount>;

/// The transform of each column, with the results laid out as rows. Doing it twice does both axes.
Block transformedColumns(const Block& block)
{
    static const Block basis = [] {
        Block cosines{};
        for (std::size_t i = 0; i < frequencyCount; ++i) {
            const std::size_t position = i / blockSide;
            const auto frequency = static_cast<double>(i % blockSide);
            const double angle =
                static_cast<double>(2 * position + 1) * frequency * std::numbers::pi / 16;
            cosines[i] =
                static_cast<float>(std::cos(angle) * (frequency > 0 ? 0.5 : std::sqrt(0.125)));
        }
        return cosines;
    }();
    Block result{};
    for (std::size_t column = 0; column < blockSide; ++column) {
        for (std::size_t row = 0; row < blockSide; ++row) {
            for (std::size_t frequency = 0; frequency < blockSide; ++frequency)
                result[column * blockSide + frequency] +=
                    block[row * blockSide + column] * basis[row * blockSide + frequency];
        }
    }
    return result;
}

BlockPlane<float> planeOf(const Channel& channel, Size blocks)
{
    BlockPlane<float> plane{blocks, {}};
    plane.blocks.reserve(static_cast<std::size_t>(blocks.area()));
    for (int top = 0; top < blocks.height * blockSide; top += blockSide) {
        for (int left = 0; left < blocks.width * blockSide; left += blockSide) {
            Block samples{};
            for (int i = 0; i < blockSide * blockSide; ++i)
                samples[static_cast<std::size_t>(i)] =
                    channel.at(left + i % blockSide, top + i / blockSide);
            plane.blocks.push_back(transformedColumns(transformedColumns(samples)));
        }
    }
    return plane;
}

} // namespace

Spectrum spectrumOf(const QImage& image, Sampling sampling)
{
    const int factor = sampling == Sampling::Yuv444 ? 1 : 2;
    const int unitSide = factor * blockSide;
    const Size units{(image.width() + unitSide - 1) / unitSide,
                     (image.height() + unitSide - 1) / unitSide};
    const auto [luma, blue, red] = channelsOf(image);
    const auto chroma = [&](const Channel& channel) {
        return factor == 1 ? planeOf(channel, units) : planeOf(halved(channel), units);
    };
    return {
        toSize(image.size()),
        sampling,
        {planeOf(luma, {factor * units.width, factor * units.height}), chroma(blue), chroma(red)}};
}

} // namespace t5
