#include "engine/t5uic1/check/code_scanner.h"

#include "engine/pixels/qt_images.h"

#include <ZXing/ReadBarcode.h>

namespace t5 {

std::optional<QString> scanCode(const Surface& screen, Rect area)
{
    constexpr int surroundings = 8;
    // Past the edge of the screen is the bezel, which is black.
    Surface view(area.grownBy(surroundings).size());
    view.copy(screen, area.grownBy(surroundings), {});
    const QImage grey = toQImage(view).convertToFormat(QImage::Format_Grayscale8);

#if __has_include(<ZXing/ReaderOptions.h>)
    ZXing::ReaderOptions hints;
#else
    ZXing::DecodeHints hints;
#endif
    hints.setFormats(ZXing::BarcodeFormat::QRCode | ZXing::BarcodeFormat::EAN13);
    hints.setCharacterSet("UTF-8");
    const auto result =
        ZXing::ReadBarcode({grey.constBits(), grey.width(), grey.height(), ZXing::ImageFormat::Lum,
                            static_cast<int>(grey.bytesPerLine())},
                           hints);
    if (!result.isValid())
        return std::nullopt;
    return QString::fromStdString(result.text());
}

} // namespace t5
