#include "engine/t5uic1/emulator/ean13_symbol.h"

#include "engine/pixels/bitmap.h"

#include <ZXing/BitMatrix.h>
#include <ZXing/GTIN.h>
#include <ZXing/MultiFormatWriter.h>

namespace t5 {
namespace {

constexpr int moduleCount = 95;
constexpr int moduleWidth = 2;
constexpr int leftMarginModules = 9;
constexpr int modulesPerDigit = 7;
constexpr int barTop = 4;
constexpr int barBottom = 70;
constexpr int guardBottom = 80;
constexpr int digitTop = 72;
constexpr FontSize digitFont = FontSize::W10;

bool isGuard(int module)
{
    return module < 3 || (module >= 45 && module < 50) || module >= moduleCount - 3;
}

int xOf(int module)
{
    return (leftMarginModules + module) * moduleWidth;
}

/// The first module above a digit. The first digit has no bars, and stands in the margin.
int moduleOfDigit(int index)
{
    if (index == 0)
        return -modulesPerDigit - 1;
    return (index <= 6 ? 3 : 8) + (index - 1) * modulesPerDigit;
}

} // namespace

std::vector<Command> ean13Parts(Point at, ByteView digits)
{
    std::string text;
    for (const std::uint8_t digit : digits.first(ean13DataDigits))
        text += static_cast<char>('0' + digit);
    text += ZXing::GTIN::ComputeCheckDigit(text);

    const ZXing::BitMatrix matrix = ZXing::MultiFormatWriter(ZXing::BarcodeFormat::EAN13)
                                        .setMargin(0)
                                        .encode(text, moduleCount, 1);
    const Bitmap modules =
        Bitmap::generate({moduleCount, 1}, [&](Point p) { return matrix.get(p.x, 0); });

    std::vector<Command> parts{DrawRectangle{RectangleMode::Fill, white, Rect::at(at, ean13Box)}};
    for (const Rect bar : rectanglesOf(modules.view())) {
        const Rect area{xOf(bar.left), barTop, xOf(bar.right + 1) - 1,
                        isGuard(bar.left) ? guardBottom : barBottom};
        parts.emplace_back(DrawRectangle{RectangleMode::Fill, black, area.translated(at)});
    }
    constexpr int inset = (modulesPerDigit * moduleWidth - cellSize(digitFont).width) / 2;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const Point place{xOf(moduleOfDigit(static_cast<int>(i))) + inset, digitTop};
        parts.emplace_back(DrawText{false, false, digitFont, black, white, at + place,
                                    toBytes(text.substr(i, 1))});
    }
    return parts;
}

} // namespace t5
