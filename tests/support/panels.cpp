#include "tests/support/panels.h"

#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"

#include <QCoreApplication>
#include <QPainter>

#include <random>

namespace t5 {

void PrintTo(Color color, std::ostream* out)
{
    *out << toHex(color);
}

void PrintTo(Point point, std::ostream* out)
{
    *out << '(' << point.x << ", " << point.y << ')';
}

void PrintTo(Rect rect, std::ostream* out)
{
    PrintTo(rect.topLeft(), out);
    PrintTo(rect.bottomRight(), out);
}

} // namespace t5

namespace t5::test {
namespace {

void paste(QImage& image, Rect area, Color color)
{
    QPainter(&image).drawImage(area.left, area.top, flatImage(area.size(), color));
}

} // namespace

QImage flatImage(Size size, Color color)
{
    QImage clear(toQSize(size), QImage::Format_ARGB32);
    clear.fill(Qt::transparent);
    return flattened(clear, color);
}

QImage markedImage(Size size)
{
    QImage image = flatImage(size, red);
    paste(image, Rect::at({}, {16, 16}), green);
    paste(image, Rect::at({size.width - 16, size.height - 16}, {16, 16}), blue);
    return image;
}

QImage noisyImage(Size size)
{
    std::mt19937 random(1);
    QImage image(toQSize(size), QImage::Format_RGB32);
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x)
            image.setPixel(x, y,
                           qRgb(x * 190 / size.width, y * 190 / size.height, 90) +
                               (random() & 0x3F3F3FU));
    }
    return image;
}

DwinSet sampleSet(Rotation rotation, PanelModel model)
{
    const Size screen = turned(physicalSize(model), rotation);
    QImage dark = flatImage({24, 8}, black);
    paste(dark, {8, 0, 15, 7}, nearBlack);
    paste(dark, {16, 0, 23, 7}, red);
    IconLibrary library;
    for (const QImage& image :
         {flatImage({16, 8}, red), flatImage({16, 8}, green), flatImage({16, 8}, blue), dark})
        library.emplace(static_cast<std::uint8_t>(library.size()),
                        PackedIcon{toSize(image.size()), *encodeIcon(image, 100)});
    return {{},
            {{"0_boot.jpg", *encodePicture(flatImage(screen, blue), rotation)},
             {"1.JPG", *encodePicture(markedImage(screen), rotation)},
             {"9.ICO", writeIconLibrary(library)},
             {configFileName, writePanelConfig({.model = model, .rotation = rotation})}}};
}

Panel panelWith(const DwinSet& set, Kernel kernel)
{
    return Panel(setupFor(set, kernel).value());
}

void send(Panel& panel, std::initializer_list<Command> commands)
{
    panel.feed(encode(std::span(commands), panel.crc()));
}

std::vector<std::string> warningsOf(const Panel& panel)
{
    Diagnostics found = panel.findings().diagnostics({});
    std::erase_if(found,
                  [](const Diagnostic& each) { return each.code.severity == Severity::Note; });
    return codesOf(found);
}

Rect extentOf(const Surface& surface, Color color)
{
    Rect extent;
    for (int y = 0; y < surface.size().height; ++y) {
        for (int x = 0; x < surface.size().width; ++x) {
            if (surface.at({x, y}) == color)
                extent = extent.united({x, y, x, y});
        }
    }
    return extent;
}

int countOf(const Surface& surface, Color color)
{
    std::ptrdiff_t count = 0;
    for (int y = 0; y < surface.size().height; ++y)
        count += std::ranges::count(surface.run({0, y}, surface.size().width), color);
    return static_cast<int>(count);
}

testing::AssertionResult samePixels(const QImage& actual, const QImage& expected)
{
    QImage difference = actual.convertToFormat(QImage::Format_RGB32);
    if (difference == expected.convertToFormat(QImage::Format_RGB32))
        return testing::AssertionSuccess();
    QPainter painter(&difference);
    painter.setCompositionMode(QPainter::CompositionMode_Difference);
    painter.drawImage(0, 0, expected);
    painter.end();
    const QString name = testing::UnitTest::GetInstance()->current_test_info()->name();
    const QString stem =
        QCoreApplication::applicationDirPath() + '/' + QString(name).replace('/', '-');
    actual.save(stem + "-actual.png");
    expected.save(stem + "-expected.png");
    difference.createMaskFromColor(qRgb(0, 0, 0)).save(stem + "-difference.png");
    return testing::AssertionFailure()
           << "the pixels differ: see " << stem.toStdString() << "-*.png";
}

testing::AssertionResult samePixels(const Surface& actual, const Surface& expected)
{
    return actual == expected ? testing::AssertionSuccess()
                              : samePixels(toQImage(actual), toQImage(expected));
}

QString scanWithZbar(const Surface& screen)
{
    const Scratch scratch;
    const QImage image = toQImage(screen);
    return run("zbarimg", {"--nodbus", "--quiet", "--raw",
                           scratch.writeImage("code.png", image.scaled(image.size() * 2))})
        .out.trimmed();
}

Surface toSurface(const QImage& image)
{
    Surface surface({image.width(), image.height()});
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            surface.plot({x, y}, toColor(image.pixelColor(x, y)));
    }
    return surface;
}

} // namespace t5::test
