#include "engine/design/elements/number_shape.h"
#include "engine/fonts/typeface.h"
#include "engine/images/source_image.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"

#include <QtEndian>

#include <zlib.h>

namespace t5::test {
namespace {

/// Images and fonts as other programs save them.
class Artwork : public testing::Test {
protected:
    Artwork() { scratch.writeImage("art/marked.png", markedImage({64, 48})); }

    QImage read(const QString& name, const QByteArray& contents, Size wanted = {})
    {
        const QString path = scratch.write("art/" + name, contents);
        const Bytes source = readSourceFile(path).value();
        warnings = unreadLinks(source, path);
        return decodeSourceImage(source, path, wanted).value_or(QImage());
    }

    QImage readSvg(const QByteArray& body, const QByteArray& page = R"(width="64" height="48")")
    {
        return read(
            "a.svg",
            R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )" +
                page + '>' + body + "</svg>",
            {64, 48});
    }

    QByteArray png() const { return toQByteArray(contentsOf(scratch.path("art/marked.png"))); }

    Scratch scratch;
    Diagnostics warnings;
};

TEST_F(Artwork, PatternsClipsAndHugePagesOfSvgAreDrawn)
{
    EXPECT_TRUE(samePixels(readSvg(R"svg(<rect width="64" height="48" fill="url(#p)"/><defs>
            <pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1">
            <use xlink:href="#i" transform="scale(0.015625 0.0208333333)"/></pattern>
            <image id="i" width="64" height="48" xlink:href="data:image/png;base64,)svg" +
                                   png().toBase64() + R"("/></defs>)"),
                           markedImage({64, 48})));

    const QImage clipped = readSvg(R"svg(<clipPath id="c"><rect width="8" height="48"/></clipPath>
        <rect width="64" height="48" fill="red"/><rect width="64" height="48" fill="blue" clip-path="url(#c)"/>)svg");
    EXPECT_EQ(clipped.pixelColor(4, 4), Qt::blue);
    EXPECT_EQ(clipped.pixelColor(12, 4), Qt::red);

    const QImage huge = readSvg(R"(<rect width="64000" height="48000" fill="red"/>)",
                                R"(viewBox="0 0 64000 48000")");
    EXPECT_EQ(huge.size(), QSize(64, 48));
    EXPECT_EQ(huge.pixelColor(60, 44), Qt::red);
}

TEST_F(Artwork, AnSvgReadsItsOwnFolderAndNothingElse)
{
    const auto linkingTo = [this](const QByteArray& file) {
        return readSvg(R"(<image width="64" height="48" xlink:href=")" + file + R"("/>)");
    };
    scratch.write("art/my files/a&b.png", png());
    for (const char* file : {"marked.png", "./my%20files/a&amp;b.png"}) {
        EXPECT_TRUE(samePixels(linkingTo(file), markedImage({64, 48})));
        EXPECT_THAT(warnings, testing::IsEmpty());
    }
    const QString outside = scratch.write("outside.png", png());
    QFile::link(outside, scratch.path("art/link.png"));
    for (const QByteArray& file : {QByteArray("../outside.png"), outside.toUtf8(),
                                   "file://" + outside.toUtf8(), QByteArray("link.png")}) {
        EXPECT_EQ(linkingTo(file).pixelColor(30, 20).alpha(), 0) << file.toStdString();
        EXPECT_THAT(codesOf(warnings), testing::ElementsAre("image-link"));
    }
}

TEST_F(Artwork, EveryFormatThatCarriesAnOrientationIsUpright)
{
    const QByteArray exif =
        toQByteArray(hex("4D4D002A00000008 0001 0112 0003 00000001 00060000 00000000"));
    const auto word = [](quint32 number) {
        return QByteArray(reinterpret_cast<const char*>(&number), 4);
    };
    const QImage upright = markedImage({64, 48}).transformed(QTransform().rotate(90));

    const QByteArray chunk = "eXIf" + exif;
    const auto crc = static_cast<quint32>(crc32_z(0, viewOf(chunk).data(), viewOf(chunk).size()));
    EXPECT_TRUE(samePixels(read("a.png", png().insert(33, word(qToBigEndian<quint32>(26)) + chunk +
                                                              word(qToBigEndian(crc)))),
                           upright));

    ASSERT_TRUE(markedImage({64, 48}).save(scratch.path("plain.webp"), nullptr, 100));
    const QByteArray plain = toQByteArray(contentsOf(scratch.path("plain.webp")));
    const QByteArray pixels = plain.mid(plain.indexOf("VP8L"));
    const QByteArray body =
        "WEBPVP8X" + toQByteArray(hex("0A000000 08000000 3F0000 2F0000")) +
        pixels.left(8 + (qFromLittleEndian<quint32>(pixels.data() + 4) + 1) / 2 * 2) + "EXIF" +
        word(qToLittleEndian<quint32>(26)) + exif;
    EXPECT_TRUE(samePixels(
        read("a.webp", "RIFF" + word(qToLittleEndian(static_cast<quint32>(body.size()))) + body),
        upright));
}

TEST_F(Artwork, AGifMayHaveBytesAfterItsEndButMayNotBeCut)
{
    const QByteArray gif = toQByteArray(animatedGif());
    EXPECT_EQ(read("a.gif", gif + QByteArray(300, '\0')).pixelColor(0, 0), Qt::red);
    EXPECT_TRUE(read("a.gif", gif.chopped(6)).isNull());
}

/// The two fonts as one file. The second gets the name of a face for Simplified Chinese.
Bytes collectionOf(const QString& first, const QString& second)
{
    const auto wide = [](QByteArray name) {
        for (qsizetype i = 0; i < name.size(); i += 2)
            name.insert(i, '\0');
        return name;
    };
    Bytes all = hex("74746366 00010000 00000002 00000000 00000000");
    for (std::size_t entry = 12; const QString& path : {first, second}) {
        QByteArray font = toQByteArray(contentsOf(path));
        if (path == second)
            font.replace(wide("DejaVu Sans"), wide("DejaVu S SC"));
        for (int table = 0; table < qFromBigEndian<quint16>(font.data() + 4); ++table) {
            char* offset = font.data() + 20 + qsizetype{16} * table;
            qToBigEndian(qFromBigEndian<quint32>(offset) + static_cast<quint32>(all.size()),
                         offset);
        }
        writeBigEndian(std::span(all).subspan(std::exchange(entry, entry + 4), 4), all.size());
        append(all, viewOf(font));
    }
    return all;
}

TEST_F(Artwork, OfACollectionTheSimplifiedChineseFaceIsTakenUnlessAnotherIsChosen)
{
    const auto fontOf = [](const Bytes& file, const QString& face = {}) {
        Design design({.font = FontSource::Project});
        design.project.font.typeface = {.file = design.images.add("a.ttc", file), .face = face};
        return design.assets().font.contents;
    };
    const Bytes both = collectionOf(monospacedTtf, proportionalTtf);
    EXPECT_TRUE(fontOf(both) == fontOf(contentsOf(proportionalTtf)));
    for (const char* face : {"0", "mono"})
        EXPECT_TRUE(fontOf(both, face) == fontOf(contentsOf(monospacedTtf))) << face;
    EXPECT_TRUE(failsWith(Typeface::fromBytes(both, "a.ttc", "JP"), codes::fontInvalid,
                          {"JP", "DejaVu Sans Mono"}));
}

TEST_F(Artwork, OurFontsKeepTheirDigitsClearOfMarlinsMinusSign)
{
    Design design({.font = FontSource::Project});
    for (const char* typeface : {"", monospacedTtf, proportionalTtf}) {
        if (*typeface != 0)
            design.project.font.typeface.file = design.images.add("a.ttf", contentsOf(typeface));
        design.elements().clear();
        for (int digit = 0; digit < 10; ++digit)
            design.add(NumberShape{
                .at = {0, 16 * digit}, .value = {digit}, .digits = 1, .style = {FontSize::W8}});
        const Rect ink = extentOf(design.render(), white);
        EXPECT_EQ(ink.left, 2) << typeface;
        EXPECT_LE(ink.right, 7);
    }
}

} // namespace
} // namespace t5::test
