#include "engine/t5uic1/compile/firmware_screens.h"

#include "engine/design/baking/easel.h"
#include "engine/design/baking/page_baker.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/protocol/encoder.h"

#include <QPainter>

namespace t5 {

std::vector<FirmwareView> viewsOf(const FirmwareProfile& profile, PanelSetup setup)
{
    AssetCatalog catalog;
    for (const FirmwareIcon& icon : profile.icons)
        catalog.icons[icon.name] = {static_cast<Bank>(icon.library),
                                    static_cast<std::uint8_t>(icon.number), icon.size};
    for (const auto& [number, name] : profile.pictures)
        catalog.pictures[name] = static_cast<Bank>(number);
    const Project& design = profile.design;
    setup.kernel = design.panel.kernel;
    setup.config.model = design.panel.model;
    Panel panel(std::move(setup));

    const ScreenState state;
    std::vector<FirmwareView> views;
    for (const Page& screen : design.screens) {
        const Drawing drawing = drawPage(screen, {design, catalog, state});
        panel.feed(encode(Sequencer(design.panel).draw(drawing)));
        FirmwareView& view =
            views.emplace_back(FirmwareView{screen.name, toQImage(panel.screen()), {}});
        for (const DrawItem& item : drawing.items) {
            if (const auto* icon = std::get_if<DrawIcons>(&item.command))
                view.spots.push_back({item.area, number(icon->library), icon->icons.front()});
            else if (const auto* copy = std::get_if<CopyFromArea>(&item.command);
                     copy != nullptr && item.picture)
                view.spots.push_back({item.area, number(*item.picture), {}, copy->from});
            else if (const auto* picture = std::get_if<ShowPicture>(&item.command))
                view.spots.push_back({item.area, number(picture->bank)});
        }
    }
    return views;
}

QImage sheetOf(const std::vector<FirmwareView>& views, const QString& title)
{
    constexpr int gap = 20;
    constexpr int line = 28;
    const auto count = static_cast<int>(views.size());
    const int rows = (count + 4) / 5;
    const int columns = (count + rows - 1) / rows;
    const Size cell{views.front().image.width() + gap,
                    views.front().image.height() + line + gap / 2};
    const auto cornerOf = [&](int index) {
        return Point{gap + index % columns * cell.width,
                     gap + 2 * line + index / columns * cell.height};
    };
    QImage sheet(gap + columns * cell.width, gap + 2 * line + rows * cell.height,
                 QImage::Format_RGB32);
    sheet.fill(toQColor(defaultSurface));
    for (int index = 0; const FirmwareView& view : views) {
        const Point at = cornerOf(index++);
        QPainter(&sheet).drawImage(at.x, at.y, view.image);
    }
    const Project none;
    const AssetCatalog catalog;
    const BakingContext context{none, catalog, {}, {}, {}, {}};
    Easel easel(sheet, {}, context);
    easel.words({{gap, gap, sheet.width() - gap, gap + 3 * line / 2},
                 title,
                 {"Inter Bold", 24},
                 {white},
                 Alignment::Start});
    for (int index = 0; const FirmwareView& view : views)
        easel.words({Rect::at(cornerOf(index++) + Point{0, view.image.height()},
                              {view.image.width(), line}),
                     view.name,
                     {SmoothFace::usual, 14},
                     {defaultMuted}});
    return sheet;
}

} // namespace t5
