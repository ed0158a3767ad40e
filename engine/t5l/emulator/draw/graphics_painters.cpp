#include "engine/fonts/built_in_font.h"
#include "engine/fonts/qr_symbol.h"
#include "engine/pixels/raster.h"
#include "engine/t5l/emulator/draw/painters.h"
#include "engine/t5l/emulator/machine.h"
#include "engine/t5l/protocol/system_variables.h"

#include <ZXing/BitMatrix.h>
#include <ZXing/CharacterSet.h>
#include <ZXing/MultiFormatWriter.h>

namespace t5::t5l {
namespace {

constexpr int smallCodeModules = 45;
constexpr int largeCodeModules = 73;

/// The smallest that holds the text, since the library cannot be told which size to make.
Bitmap largeCode(ByteView text)
{
    const ZXing::BitMatrix matrix = ZXing::MultiFormatWriter(ZXing::BarcodeFormat::QRCode)
                                        .setEncoding(ZXing::CharacterSet::BINARY)
                                        .setEccLevel(1)
                                        .setMargin(0)
                                        .encode(std::wstring(text.begin(), text.end()), 0, 0);
    return Bitmap::generate({matrix.width(), matrix.height()},
                            [&](Point p) { return matrix.get(p.x, p.y); });
}

} // namespace

void draw(const Curve& control, Stage& stage)
{
    const Rect box = control.box.intersected(stage.screen.bounds());
    if (box.isEmpty())
        return;
    const CurveBuffer buffer{control.channel % CurveBuffer::channels};
    const int step = std::max<int>(control.step, 1);
    const auto pointAt = [&](int age) {
        const std::int64_t rise =
            std::int64_t{buffer.valueAt(stage.ram, age) - control.centreValue} * control.scale /
            256;
        return Point{control.direction == 0 ? box.right - age * step : box.left + age * step,
                     static_cast<int>(
                         std::clamp<std::int64_t>(control.centreY - rise, box.top, box.bottom))};
    };
    const int count = std::min(buffer.length(stage.ram), (box.width() - 1) / step + 1);
    for (int age = 0; age < count; ++age) {
        const Point from = pointAt(std::max(0, age - 1));
        const Point to = pointAt(age);
        for (int i = 0; i <= raster::lineSteps(from, to); ++i) {
            const Point dot = raster::linePoint(from, to, i);
            stage.screen.fill(Rect::between(dot, dot)
                                  .grownBy(std::min<int>(control.lineWidth, 7))
                                  .intersected(box),
                              control.color);
        }
    }
}

void draw(const QrDisplay& control, Stage& stage)
{
    const ByteView text = textAt(stage.ram, control.vp, QrDisplay::mostBytes, false);
    if (text.empty())
        return;
    const bool isSmall = text.size() <= maxQrBytes;
    const Bitmap symbol = isSmall ? qrSymbol(*builtInFont(), text) : largeCode(text);
    const int side = std::clamp<int>(control.moduleSize, 1, 7) *
                     (isSmall && control.isAlwaysLarge != 1 ? smallCodeModules : largeCodeModules);
    const int module = std::max(1, side / symbol.size().width);
    const int margin = (side - module * symbol.size().width) / 2;
    const bool isColored = control.flags >= 0x80;
    stage.screen.fill(Rect::at(control.at, {side, side}), isColored ? control.paper : white);
    for (const Rect dark : rectanglesOf(symbol.view()))
        stage.screen.fill(
            Rect::at(control.at + Point{margin + dark.left * module, margin + dark.top * module},
                     {dark.width() * module, dark.height() * module}),
            isColored ? control.ink : black);
}

void draw(const ProgressBar& control, Stage& stage)
{
    Rect box{control.box.left, control.box.top, control.box.right - 1, control.box.bottom - 1};
    if ((control.flags & 2U) == 0)
        stage.screen.fill(box, control.background);
    if ((control.flags & 1U) == 0 && !box.isEmpty()) {
        raster::outline(stage.screen, box, control.border);
        box = box.grownBy(-1);
    }
    const bool isUpright = (control.direction & 2U) != 0;
    const int empty = interpolate(readPart(stage.ram, control.vp, control.part), control.maximum,
                                  control.minimum, 0, isUpright ? box.height() : box.width());
    const std::array parts{Point{-empty, 0}, Point{empty, 0}, Point{0, empty}, Point{0, -empty}};
    stage.screen.fill(box.intersected(box.translated(parts.at(control.direction & 3U))),
                      control.color);
}

void draw(const AreaScroll& control, Stage& stage)
{
    const Rect box =
        Rect{control.box.left, control.box.top, control.box.right - 1, control.box.bottom - 1}
            .intersected(stage.screen.bounds());
    if (box.isEmpty() || control.speed == 0)
        return;
    const bool isUpright = (control.direction & 2U) != 0;
    const int length = isUpright ? box.height() : box.width();
    const auto moved = static_cast<int>(stage.time / cycle * control.speed % length);
    Surface rolled(box.size());
    for (const int shift : {moved, moved - length}) {
        const int along = (control.direction & 1U) != 0 ? shift : -shift;
        rolled.copy(stage.screen, box, isUpright ? Point{0, along} : Point{along, 0});
    }
    stage.screen.copy(rolled, rolled.bounds(), box.topLeft());
    stage.refreshEvery(cycle);
}

void draw(const AreaBrightness& control, Stage& stage)
{
    const Rect box = control.box.intersected(stage.screen.bounds());
    const int part = std::min<int>(stage.ram.word(control.vp), 100) * 256 / 100;
    for (int y = box.top; y <= box.bottom && !box.isEmpty(); ++y) {
        for (Color& pixel : stage.screen.run({box.left, y}, box.width()))
            pixel = mixed(black, pixel, part);
    }
}

} // namespace t5::t5l
