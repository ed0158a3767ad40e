#include "engine/images/icon_conversion.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/images/picture_conversion.h"
#include "engine/pixels/qt_images.h"
#include "engine/pixels/raster.h"
#include "engine/t5uic1/formats/library_budget.h"
#include "tests/support/panels.h"
#include "tests/support/samples.h"

#include <QDir>

namespace t5::test {
namespace {

constexpr Size glass{480, 272};

double gainOverPlain(const QImage& image)
{
    const Bytes jpeg = encodePicture(image, Rotation::Deg0).value();
    EXPECT_TRUE(inspectJpeg(jpeg)->isPanelSafe());
    EXPECT_FALSE(contains(jpeg, hex("FFDD0004"))) << "restart markers";
    const double reached = psnr(image, decodeJpegToImage(jpeg));
    const double plain = bestPlainPsnr(image);
    return std::isinf(reached) && std::isinf(plain) ? 0 : reached - plain;
}

Surface converted(ByteView source, const PictureRecipe& recipe)
{
    const Bytes jpeg = convertPicture(source, "x", recipe).value();
    EXPECT_TRUE(inspectJpeg(jpeg)->isPanelSafe());
    EXPECT_EQ(inspectJpeg(jpeg)->size, recipe.glass);
    return decodeJpeg(jpeg)->turnedClockwise(recipe.rotation);
}

testing::AssertionResult isNear(Color actual, Color expected)
{
    return testing::AssertionResult(std::abs(actual.red5() - expected.red5()) <= 1 &&
                                    std::abs(actual.green6() - expected.green6()) <= 2 &&
                                    std::abs(actual.blue5() - expected.blue5()) <= 1)
           << toHex(actual) << " is not " << toHex(expected);
}

Surface iconOf(const QImage& image, const IconRecipe& recipe)
{
    return *decodeJpeg(packIcon(prepareIcon(toPng(image), "x", recipe).value(), 95, "x")->jpeg);
}

TEST(Picture, BeatsThePlainSearchByHalfADecibel)
{
    EXPECT_GE(gainOverPlain(photograph(glass)), 0.5);
    EXPECT_GE(gainOverPlain(photograph({240, 320})), 0.5);
}

TEST(Picture, IsNeverWorseThanThePlainSearch)
{
    EXPECT_GE(gainOverPlain(noisyImage(glass)), 0);
    // These are best at the very quality that they had before.
    for (const auto& [sampling, quality] :
         {std::pair{Sampling::Yuv444, 40}, {Sampling::Yuv420, 62}})
        EXPECT_GE(
            gainOverPlain(decodeJpegToImage(encodeJpeg(photograph(glass), sampling, quality))), 0);
}

TEST(Picture, BeatsThePlainSearchOnRealPhotographs)
{
    const QDir folder(referencePath("pictures"));
    if (referencePath("pictures").isEmpty())
        GTEST_SKIP() << withoutReferences;
    ASSERT_FALSE(folder.isEmpty());
    // Cropped, so that they no longer lie on their old blocks.
    for (const QFileInfo& file : folder.entryInfoList({"*.jpg"}))
        EXPECT_GE(gainOverPlain(framePicture(contentsOf(file.filePath()), {},
                                             {.glass = glass, .crop = {3, 2, 469, 266}})
                                    .value()),
                  0.5)
            << file.fileName().toStdString();
}

TEST(Picture, AJpegThatOnlyNeedsRewritingLosesNothing)
{
    const Bytes progressive = unusualJpeg(markedImage(glass), JpegKind::Progressive);
    EXPECT_TRUE(samePixels(converted(progressive, {glass}), *decodeJpeg(progressive)));
}

TEST(Picture, TakesEveryKindOfSource)
{
    const Color grey = Color::fromRgb(100, 100, 100);
    const QImage marked = markedImage({960, 544});
    for (const Bytes& source :
         {unusualJpeg(marked, JpegKind::Progressive), unusualJpeg(marked, JpegKind::Cmyk),
          unusualJpeg(marked, JpegKind::Yuv422),
          toPng(marked.convertToFormat(QImage::Format_RGBA64))}) {
        const Surface shown = converted(source, {glass});
        EXPECT_TRUE(isNear(shown.at({3, 3}), green));
        EXPECT_TRUE(isNear(shown.at({200, 100}), red));
    }
    for (const Bytes& source :
         {unusualJpeg(flatImage(glass, grey), JpegKind::Grey),
          toPng(flatImage(glass, grey).convertToFormat(QImage::Format_Grayscale16))})
        EXPECT_TRUE(isNear(converted(source, {glass}).at({9, 9}), grey));
}

TEST(Picture, HonoursExifUnlessItIsFromASet)
{
    const Bytes source = withExifTurn(encodeJpeg(markedImage(glass), Sampling::Yuv444, 95));
    EXPECT_TRUE(isNear(converted(source, {glass, Rotation::Deg90}).at({268, 3}), green));
    EXPECT_EQ(convertPicture(source, "x", {.glass = glass, .keepsBytes = true}), source);
}

TEST(Picture, CropsThenTurnsThenFits)
{
    const Bytes source = toPng(markedImage({200, 100}));
    const Surface cropped = converted(
        source,
        {.glass = glass, .crop = {0, 0, 31, 31}, .turn = Rotation::Deg90, .fit = Fit::Stretch});
    EXPECT_TRUE(isNear(cropped.at({400, 40}), green));
    EXPECT_TRUE(isNear(cropped.at({100, 40}), red));
    const Surface contained =
        converted(source, {.glass = glass, .crop = {0, 0, 15, 15}, .fit = Fit::Contain});
    EXPECT_TRUE(isNear(contained.at({20, 100}), black));
    EXPECT_TRUE(isNear(contained.at({240, 100}), green));

    const Bytes svg = toBytes(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="red"/><rect x="30" width="10" height="10" fill="blue"/></svg>)");
    EXPECT_TRUE(isNear(converted(svg, {.glass = glass, .crop = {30, 0, 39, 9}}).at({8, 8}), blue));
}

TEST(Icon, DarkDetailIsLiftedAboveTheFilter)
{
    EXPECT_TRUE(raster::isFilteredOut(iconOf(cutOutImage(), {}).at({18, 8}), true));
    const Surface lifted = iconOf(cutOutImage(), {.liftsDark = true});
    for (int x = 0; x < 32; ++x)
        EXPECT_EQ(raster::isFilteredOut(lifted.at({x, 8}), true), x < 16) << x;

    const Surface onBlue = iconOf(cutOutImage(), {.matte = blue, .liftsDark = true});
    EXPECT_EQ(onBlue.at({4, 8}), blue);
    EXPECT_TRUE(isNear(onBlue.at({19, 8}), black));
}

TEST(Icon, RecolouringLeavesTheBackgroundAlone)
{
    const Surface tinted = iconOf(cutOutImage(), {.recolor = {Recolor::Mode::Tint, green}});
    EXPECT_EQ(tinted.at({4, 8}), black);
    EXPECT_TRUE(isNear(tinted.at({28, 8}), green));
    EXPECT_TRUE(isNear(
        iconOf(flatImage({8, 8}, red), {.recolor = {.mode = Recolor::Mode::Hue, .degrees = -120}})
            .at({}),
        blue));
}

TEST(Icon, KeepsItsBytesOnlyWhileNothingChangesIt)
{
    const Bytes jpeg = encodeJpeg(photograph({20, 20}), Sampling::Yuv444, 71);
    EXPECT_EQ(keptIcon(jpeg, {.size = {20, 0}, .keepsBytes = true})->jpeg, jpeg);
    EXPECT_FALSE(keptIcon(jpeg, {}));
    EXPECT_FALSE(keptIcon(jpeg, {.size = {10, 0}, .keepsBytes = true}));
    EXPECT_FALSE(keptIcon(jpeg, {.liftsDark = true, .keepsBytes = true}));
    EXPECT_FALSE(keptIcon(jpeg, {.recolor = {Recolor::Mode::Tint}, .keepsBytes = true}));
    EXPECT_TRUE(isReadyIcon(jpeg));
    EXPECT_FALSE(isReadyIcon(withExifTurn(jpeg)));
    EXPECT_FALSE(isReadyIcon(unusualJpeg(photograph({20, 20}), JpegKind::Progressive)));
    EXPECT_FALSE(isReadyIcon(encodeJpeg(photograph({21, 20}), Sampling::Yuv444, 71)));
}

TEST(Icon, AnAnimationGivesItsFrames)
{
    const QList<QImage> frames = decodeFrames(animatedGif(), "a.gif", 256).value();
    ASSERT_EQ(frames.size(), 3);
    EXPECT_EQ(toColor(frames[2].pixelColor(3, 1)), blue);
    EXPECT_TRUE(decodeFrames(toPng(cutOutImage()), "a.png", 256)->isEmpty());
    EXPECT_TRUE(
        failsWith(decodeFrames(animatedGif(), "a.gif", 2), codes::limitExceeded, {"3 frames"}));
    EXPECT_TRUE(failsWith(decodeFrames(ByteView(animatedGif()).first(70), "a.gif", 256),
                          codes::imageInvalid));
}

TEST(LibraryBudget, GivesUpKeptIconsLastAndAsFewAsItCan)
{
    const QImage image = photograph({96, 96});
    const PackedIcon packed = packIcon(image, 100, {}).value();
    std::map<std::uint8_t, BudgetedIcon> icons;
    for (std::uint8_t number = 0; number < 8; ++number)
        icons[number] = {packed, image, number < 4};
    const auto fitInto = [&](double iconsWorth) {
        const auto maxBytes =
            iconDirectoryBytes +
            static_cast<std::size_t>(iconsWorth * static_cast<double>(packed.jpeg.size()));
        auto fitted = fitLibrary(icons, 100, maxBytes, Progress());
        EXPECT_TRUE(!fitted || writeIconLibrary(fitted->icons).size() <= maxBytes);
        return fitted;
    };

    const auto roomy = fitInto(6.5);
    EXPECT_LT(roomy->quality, 100);
    EXPECT_THAT(roomy->givenUp, testing::IsEmpty());
    EXPECT_EQ(roomy->icons.at(3), packed);
    EXPECT_NE(roomy->icons.at(4), packed);

    const auto tight = fitInto(4);
    EXPECT_THAT(tight->givenUp, testing::Not(testing::IsEmpty()));
    for (std::uint8_t number = 0; number < 4; ++number)
        EXPECT_EQ(tight->icons.at(number) != packed,
                  std::ranges::count(tight->givenUp, number) == 1);
    EXPECT_FALSE(fitInto(0.05));
}

} // namespace
} // namespace t5::test
