#include "engine/t5uic1/compile/sheet.h"

#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"

#include <QTransform>

#include <algorithm>
#include <map>

namespace t5 {

namespace {

/// Each image starts a block of the JPEG, so that its neighbours leave no mark on it.
constexpr int blockSide = 8;

int inBlocks(int length)
{
    return (length + blockSide - 1) / blockSide * blockSide;
}

/// In rows, from the highest to the lowest. Nothing if they do not fit.
std::optional<Sheet> packed(std::vector<const BakedIcon*> icons, const PanelSettings& panel)
{
    constexpr int quality = 95;
    std::ranges::stable_sort(icons, std::greater(),
                             [](const BakedIcon* each) { return each->pixels.height(); });
    Sheet sheet{icons.front()->screen};
    QImage image(toQSize(panel.screenSize()), QImage::Format_RGB32);
    image.fill(Qt::black);
    Rect cell{0, 0, -1, -1};
    int rowEnd = 0;
    for (const BakedIcon* each : icons) {
        const Size size = each->icon.size;
        const bool startsRow = cell.right + inBlocks(size.width) >= image.width();
        cell = Rect::at(startsRow ? Point{0, rowEnd} : Point{cell.right + 1, cell.top},
                        {inBlocks(size.width), inBlocks(size.height)});
        rowEnd = std::max(rowEnd, cell.bottom + 1);
        if (rowEnd > image.height() || cell.right >= image.width())
            return std::nullopt;
        for (int y = 0; y < cell.height(); ++y) {
            for (int x = 0; x < cell.width(); ++x)
                image.setPixel(
                    cell.left + x, cell.top + y,
                    each->pixels.pixel(std::min(x, size.width - 1), std::min(y, size.height - 1)));
        }
        sheet.places[each->key] = Rect::at(cell.topLeft(), size);
        sheet.iconBytes += each->icon.jpeg.size();
    }
    sheet.jpeg = encodeJpeg(image.transformed(QTransform().rotate(-degrees(panel.rotation))),
                            Sampling::Yuv444, quality);
    return sheet.jpeg.size() <= bankBytes ? std::optional(sheet) : std::nullopt;
}

} // namespace

std::vector<Sheet> sheetsFor(std::span<const BakedIcon> icons, const PanelSettings& panel)
{
    std::map<QString, std::vector<const BakedIcon*>> byScreen;
    for (const BakedIcon& each : icons)
        byScreen[each.screen].push_back(&each);
    byScreen.erase(QString());
    std::vector<Sheet> sheets;
    for (auto& [screen, own] : byScreen) {
        // All save the same, so the smallest go first.
        std::ranges::stable_sort(own, {},
                                 [](const BakedIcon* each) { return each->icon.jpeg.size(); });
        Sheet best;
        for (std::ptrdiff_t low = 1, high = std::ssize(own); low <= high;) {
            const std::ptrdiff_t count = (low + high) / 2;
            const auto sheet = packed({own.begin(), own.begin() + count}, panel);
            best = sheet.value_or(best);
            std::tie(low, high) = sheet ? std::pair(count + 1, high) : std::pair(low, count - 1);
        }
        if (best.iconBytes > bankBytes)
            sheets.push_back(std::move(best));
    }
    std::ranges::stable_sort(sheets, std::greater(), &Sheet::iconBytes);
    return sheets;
}

} // namespace t5
