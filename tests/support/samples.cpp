#include "tests/support/samples.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/pixels/qt_images.h"

#include <QPainter>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>
#include <turbojpeg.h>

#include <random>

namespace t5::test {

QByteArray blockBdf()
{
    return "STARTFONT 2.1\nFONT -test-block-medium-r-normal--16-160-75-75-c-80-iso10646-1\nSIZE 16 "
           "75 75\nFONTBOUNDINGBOX 8 16 0 -4\nSTARTPROPERTIES 5\nPIXEL_SIZE 16\nFONT_ASCENT "
           "12\nFONT_DESCENT 4\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING "
           "\"1\"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR A\nENCODING 65\nSWIDTH 500 0\nDWIDTH 8 0\nBBX "
           "6 10 1 0\nBITMAP\n" +
           QByteArray("FC\n").repeated(10) + "ENDCHAR\nENDFONT\n";
}

QImage photograph(Size size)
{
    std::mt19937 random(7);
    const auto upTo = [&](int limit) {
        return static_cast<int>(random() % static_cast<unsigned>(limit));
    };
    QImage image(toQSize(size), QImage::Format_RGB32);
    image.fill(Qt::gray);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setPen(Qt::NoPen);
    for (int count = 4, side = size.width / 2; side >= 2; count *= 3, side /= 2) {
        for (int i = 0; i < count; ++i) {
            painter.setBrush(QColor::fromHsv(upTo(360), upTo(160), upTo(256), 90));
            painter.drawEllipse(upTo(size.width) - side / 2, upTo(size.height) - side / 2, side,
                                1 + upTo(side));
        }
    }
    return image;
}

double bestPlainPsnr(const QImage& image)
{
    double best = 0;
    for (const Sampling sampling : {Sampling::Yuv444, Sampling::Yuv420}) {
        for (int quality = minJpegQuality; quality <= maxJpegQuality; ++quality) {
            if (const Bytes jpeg = encodeJpeg(image, sampling, quality);
                jpeg.size() <= maxJpegBytes)
                best = std::max(best, psnr(image, decodeJpegToImage(jpeg)));
        }
    }
    return best;
}

Bytes unusualJpeg(const QImage& image, JpegKind kind)
{
    // Adobe's CMYK is inverted, so with no black ink its bytes are those of RGBX.
    const QImage pixels = image.convertToFormat(QImage::Format_RGBX8888);
    const int sampling = kind == JpegKind::Grey     ? TJSAMP_GRAY
                         : kind == JpegKind::Yuv422 ? TJSAMP_422
                                                    : TJSAMP_444;
    tjhandle encoder = tjInitCompress();
    unsigned char* output = nullptr;
    unsigned long length = 0;
    tjCompress2(encoder, pixels.constBits(), pixels.width(), 0, pixels.height(),
                kind == JpegKind::Cmyk ? TJPF_CMYK : TJPF_RGBX, &output, &length, sampling, 95,
                kind == JpegKind::Progressive ? TJFLAG_PROGRESSIVE : 0);
    Bytes jpeg(output, output + length);
    tjFree(output);
    tjDestroy(encoder);
    return jpeg;
}

Bytes withExifTurn(Bytes jpeg)
{
    const Bytes exif =
        hex("FFE1 0022 457869660000 4D4D002A00000008 0001 0112 0003 00000001 00060000 00000000");
    jpeg.insert(jpeg.begin() + 2, exif.begin(), exif.end());
    return jpeg;
}

Bytes animatedGif()
{
    Bytes gif = toBytes("GIF89a");
    append(gif, hex("0400 0200 00 00 00"));
    for (const char* color : {"FF0000", "00FF00", "0000FF"}) {
        append(gif, hex("21F904000A000000 2C 0000 0000 0400 0200 80"));
        append(gif, hex(color));
        append(gif, hex("000000 08 07 0001081C283020 00"));
    }
    gif.push_back(0x3B);
    return gif;
}

QImage cutOutImage()
{
    QImage image(32, 16, QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.fillRect(16, 0, 8, 16, Qt::black);
    painter.fillRect(24, 0, 8, 16, Qt::white);
    return image;
}

QString writeZip(const Scratch& scratch, const std::vector<SetFile>& entries, bool isRaw)
{
    QuaZip zip(scratch.path("set.zip"));
    zip.setFileNameCodec(isRaw ? "ISO-8859-1" : "UTF-8");
    zip.open(QuaZip::mdCreate);
    for (const SetFile& entry : entries) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(entry.name));
        file.write(toQByteArray(entry.contents));
    }
    return zip.getZipName();
}

} // namespace t5::test
