#pragma once

#include "engine/card/set_loader.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/files.h"

#include <QImage>

namespace t5::test {

inline Result<DwinSet> loadT5uic1Set(const QString& path, const QString& choice = {})
{
    return loadSet(path, t5uic1Rules(), choice);
}

// Files of the kinds that users bring.

inline constexpr auto monospacedTtf = T5_FONT_MONOSPACED;
inline constexpr auto proportionalTtf = T5_FONT_PROPORTIONAL;
inline constexpr auto universalOtf = T5_FONT_WIDE;
inline constexpr auto terminusPcf = T5_FONT_PCF;

/// 8x16, with only an "A" that is a block of 6x10 on the baseline.
QByteArray blockBdf();

/// Gradients, edges and grain, with less detail at each finer scale as in a photograph.
QImage photograph(Size size);

/// The highest PSNR that any libjpeg quality reaches within a bank, in either sampling.
double bestPlainPsnr(const QImage& image);

enum class JpegKind : std::uint8_t { Progressive, Cmyk, Grey, Yuv422 };
Bytes unusualJpeg(const QImage& image, JpegKind kind);

/// With the EXIF tag that says to turn it clockwise.
Bytes withExifTurn(Bytes jpeg);

/// Three frames of 4x2: red, green and blue.
Bytes animatedGif();

/// 32x16: the left half transparent, then 8 columns of black and 8 of white.
QImage cutOutImage();

/// Writes set.zip. The names are stored as their Latin-1 bytes if `isRaw`.
QString writeZip(const Scratch& scratch, const std::vector<SetFile>& entries, bool isRaw = false);

} // namespace t5::test
