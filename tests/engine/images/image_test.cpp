#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"
#include "tests/support/panels.h"

#include <QBuffer>
#include <QImageWriter>

namespace t5::test {
namespace {

Bytes saved(const QImage& image, const char* format, bool progressive = false)
{
    QBuffer buffer;
    QImageWriter writer(&buffer, format);
    writer.setProgressiveScanWrite(progressive);
    writer.setQuality(95);
    EXPECT_TRUE(writer.write(image));
    return copyOf(buffer.data());
}

TEST(Jpeg, HeadersTellWhatThePanelRefuses)
{
    const QImage image = noisyImage({33, 20});
    const Bytes plain = encodeJpeg(image, Sampling::Yuv444, 90);
    Bytes padded = plain;
    padded.resize(plain.size() + 50, 0xFF);
    EXPECT_EQ(inspectJpeg(padded)->length, plain.size());
    EXPECT_EQ(inspectJpeg(plain)->size, (Size{33, 20}));
    EXPECT_TRUE(inspectJpeg(plain)->isOddWidth444());
    EXPECT_EQ(inspectJpeg(encodeJpeg(image, Sampling::Yuv420, 90))->sampling, Sampling::Yuv420);
    EXPECT_FALSE(inspectJpeg(saved(image, "jpeg", true))->baseline);
    EXPECT_EQ(
        inspectJpeg(saved(image.convertToFormat(QImage::Format_Grayscale8), "jpeg"))->sampling,
        Sampling::Other);
    for (std::size_t length = 0; length < plain.size(); ++length)
        ASSERT_FALSE(
            inspectJpeg(ByteView(plain).first(length)).value_or(JpegHeader{}).isPanelSafe());
}

TEST(Jpeg, APictureGetsTheBestQualityThatFits)
{
    const QImage photo = noisyImage({480, 272});
    const Bytes jpeg = *encodePicture(photo, Rotation::Deg0);
    EXPECT_TRUE(inspectJpeg(jpeg)->isPanelSafe());
    EXPECT_GT(jpeg.size(), 31000);
    for (const Sampling sampling : {Sampling::Yuv444, Sampling::Yuv420}) {
        for (int quality = 10; quality < 100; quality += 10) {
            if (const Bytes other = encodeJpeg(photo, sampling, quality);
                other.size() < maxJpegBytes)
                EXPECT_GE(psnr(photo, decodeJpegToImage(jpeg)),
                          psnr(photo, decodeJpegToImage(other)));
        }
    }
}

TEST(Jpeg, PortraitArtIsStoredTurnedAnticlockwise)
{
    const Surface stored = *decodeJpeg(*encodePicture(markedImage({272, 480}), Rotation::Deg90));
    EXPECT_EQ(stored.size(), (Size{480, 272}));
    EXPECT_EQ(extentOf(stored, green), Rect::at({0, 256}, {16, 16}));
}

TEST(Jpeg, IconsAreSafeAtAnyWidthAndSize)
{
    EXPECT_EQ(inspectJpeg(*encodeIcon(noisyImage({20, 9}), 95))->sampling, Sampling::Yuv444);
    EXPECT_EQ(inspectJpeg(*encodeIcon(noisyImage({21, 9}), 95))->sampling, Sampling::Yuv420);
    EXPECT_TRUE(inspectJpeg(*encodeIcon(noisyImage({480, 480}), 100))->isPanelSafe());
    EXPECT_EQ(encodeIcon(QImage(), 95), std::nullopt);
}

TEST(Jpeg, AMatteComesBackAsExactlyThatColour)
{
    for (int value = 0; value < 0x10000; value += 97) {
        const Color matte{static_cast<std::uint16_t>(value)};
        ASSERT_EQ(decodeJpeg(*encodeIcon(flatImage({8, 8}, matte), 95))->at({}), matte);
    }
}

TEST(SourceImage, AnyFormatAndDepthIsRead)
{
    const QImage image = markedImage({64, 48});
    const Bytes svg = toBytes("<svg xmlns='http://www.w3.org/2000/svg' width='64' "
                              "height='48'><rect width='64' height='48' fill='red'/></svg>");
    for (const Bytes& file : {saved(image, "png"), saved(image, "bmp"), saved(image, "jpeg", true),
                              saved(image.convertToFormat(QImage::Format_RGBA64), "png"),
                              saved(image.convertToFormat(QImage::Format_Indexed8), "png"), svg}) {
        const QImage read = decodeSourceImage(file, "misnamed.txt").value();
        EXPECT_EQ(read.size(), QSize(64, 48));
        EXPECT_GT(qRed(read.pixel(32, 24)), 240);
        EXPECT_TRUE(
            failsWith(decodeSourceImage(ByteView(file).first(file.size() * 3 / 4), "cut.png"),
                      codes::imageInvalid, {"cut.png"}));
    }
    EXPECT_EQ(decodeSourceImage(svg, "x", {128, 10})->size(), QSize(128, 96));
    EXPECT_TRUE(failsWith(decodeSourceImage({}, "empty.png"), codes::imageInvalid));
}

TEST(SourceImage, ExifOrientationIsHonoured)
{
    Bytes jpeg = encodeJpeg(markedImage({64, 48}), Sampling::Yuv444, 100);
    const Bytes turnClockwise =
        hex("FFE1 0022 457869660000 4D4D002A00000008 0001 0112 0003 00000001 00060000 00000000");
    jpeg.insert(jpeg.begin() + 2, turnClockwise.begin(), turnClockwise.end());
    EXPECT_EQ(sourceImageSize(jpeg, "x"), (Size{48, 64}));
    EXPECT_EQ(toColor(decodeSourceImage(jpeg, "x")->pixelColor(47, 0)), green);
}

TEST(SourceImage, AHugeOneIsRefusedByItsHeader)
{
    EXPECT_TRUE(failsWith(decodeSourceImage(toBytes("P6 9000 9000 255 "), "huge.ppm"),
                          codes::limitExceeded, {"9000x9000", "64 megapixels"}));
}

TEST(SourceImage, FitsByCroppingPaddingOrStretching)
{
    const QImage wide = markedImage({128, 32});
    EXPECT_EQ(toColor(fitted(wide, {32, 32}, Fit::Cover).pixelColor(0, 0)), red);
    EXPECT_EQ(toColor(fitted(wide, {32, 32}, Fit::Stretch).pixelColor(0, 0)), green);
    const QImage padded = flattened(fitted(wide, {64, 64}, Fit::Contain), white);
    EXPECT_EQ(toColor(padded.pixelColor(1, 23)), white);
    EXPECT_EQ(toColor(padded.pixelColor(1, 25)), green);
}

} // namespace
} // namespace t5::test
