#include "engine/design/primitives/ean13.h"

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

Ean13Symbol ean13Symbol(Point at, std::string text)
{
    text.resize(ean13DataDigits, '0');
    text += ZXing::GTIN::ComputeCheckDigit(text);

    const ZXing::BitMatrix matrix = ZXing::MultiFormatWriter(ZXing::BarcodeFormat::EAN13)
                                        .setMargin(0)
                                        .encode(text, moduleCount, 1);
    const Bitmap modules =
        Bitmap::generate({moduleCount, 1}, [&](Point p) { return matrix.get(p.x, 0); });

    Ean13Symbol symbol;
    for (const Rect bar : rectanglesOf(modules.view()))
        symbol.bars.push_back(Rect{xOf(bar.left), barTop, xOf(bar.right + 1) - 1,
                                   isGuard(bar.left) ? guardBottom : barBottom}
                                  .translated(at));
    constexpr int inset = (modulesPerDigit * moduleWidth - cellSize(Ean13Symbol::font).width) / 2;
    for (std::size_t i = 0; i < text.size(); ++i)
        symbol.digits.emplace_back(
            at + Point{xOf(moduleOfDigit(static_cast<int>(i))) + inset, digitTop}, text[i]);
    return symbol;
}

} // namespace t5
