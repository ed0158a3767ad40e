#include "engine/t5l/compile/keypads.h"

#include "engine/design/baking/easel.h"
#include "engine/design/baking/page_baker.h"
#include "engine/design/baking/tiling.h"
#include "engine/pixels/qt_images.h"

namespace t5::t5l {
namespace {

struct Cap {
    /// A character, or the name of a symbol.
    QString label;
    std::uint16_t code = 0;
    int columns = 1;
};
using Rows = std::vector<std::vector<Cap>>;

constexpr std::uint16_t enter = 0xF1;

/// `shifted` are what caps lock gives.
std::vector<Cap> capsOf(const QString& characters, const QString& shifted,
                        std::vector<Cap> before = {}, const std::vector<Cap>& after = {})
{
    for (qsizetype i = 0; i < characters.size(); ++i)
        before.push_back({characters[i], static_cast<std::uint16_t>(
                                             characters[i].unicode() |
                                             (shifted.isEmpty() ? 0 : shifted[i].unicode() << 8))});
    before.insert(before.end(), after.begin(), after.end());
    return before;
}

Rows rowsOf(KeypadKind kind)
{
    const Cap erase{"backspace", 0xF2};
    if (kind == KeypadKind::Numbers)
        return {capsOf("789", {}, {}, {erase}), capsOf("456-", {}),
                capsOf("123", {}, {}, {{"close", 0xF0}}),
                capsOf("0.", {}, {}, {{"check", enter, 2}})};
    return {
        capsOf("1234567890", "!@#$%^&*()"),
        capsOf("qwertyuiop", "QWERTYUIOP"),
        capsOf("asdfghjkl-", "ASDFGHJKL_"),
        capsOf("zxcvbnm.", "ZXCVBNM,", {{"keyboard-caps", 0xF4}}, {erase}),
        {{"close", 0xF0, 2}, {"/", 0x3F2F}, {" ", 0x2020, 4}, {":", 0x2B3A}, {"check", enter, 2}}};
}

void paintCap(Easel& easel, Rect key, const Cap& cap, bool isLit, int gap, int letterSize)
{
    const bool isSymbol = cap.label.size() > 1;
    const char32_t symbol =
        SmoothFace::bundled(SmoothFace::symbols)->namedCharacters().value(cap.label);
    easel.box(toQRectF(key), QSizeF(gap, gap) * 1.5, {{isLit ? defaultAccent : defaultSurface}});
    easel.words({key,
                 isSymbol ? QString::fromUcs4(&symbol, 1) : cap.label,
                 {isSymbol ? SmoothFace::symbols : SmoothFace::usual, letterSize},
                 {isLit ? black : white}});
}

} // namespace

Surface toSurface(const QImage& image)
{
    const QImage rgb = image.convertToFormat(QImage::Format_RGB32);
    Surface surface(toSize(rgb.size()));
    for (int y = 0; y < rgb.height(); ++y) {
        std::ranges::transform(std::span(reinterpret_cast<const QRgb*>(rgb.constScanLine(y)),
                                         static_cast<std::size_t>(rgb.width())),
                               surface.run({0, y}, rgb.width()).begin(), [](QRgb pixel) {
                                   return Color::fromRgb(qRed(pixel), qGreen(pixel), qBlue(pixel));
                               });
    }
    return surface;
}

KeypadPage KeypadPage::of(KeypadKind kind, Size screen)
{
    constexpr Color ground = Color::fromRgb(0x18, 0x20, 0x29);
    const Rows rows = rowsOf(kind);
    const int columns = kind == KeypadKind::Numbers ? 4 : 10;
    const int lines = static_cast<int>(rows.size()) + 1;
    const int gap = std::clamp(std::min(screen.width, screen.height) / 80, 2, 8);
    const int high = std::min(72, (screen.height - 4 * gap) / lines);
    const Size cell{std::min(high * 5 / 4, (screen.width - 4 * gap) / columns), high};
    const Size size{columns * cell.width + 2 * gap, lines * cell.height + 2 * gap};
    KeypadPage page;
    page.area =
        Rect::at({(screen.width - size.width) / 2, (screen.height - size.height) / 2}, size);
    const Point start = page.area.topLeft() + Point{gap, gap};
    const Rect field = Rect::at(start, {columns * cell.width, cell.height}).grownBy(-gap / 2);
    page.letterWidth = std::clamp(cell.height / 8 * 2, 6, 16);
    page.echo = {field.left + 2 * gap, field.top + field.height() / 2 - page.letterWidth,
                 field.right - 2 * gap, field.top + field.height() / 2 + page.letterWidth};

    const Project project;
    const AssetCatalog catalog;
    const BakingContext context{project, catalog, {}, {}, {}, {}};
    for (Surface* look : {&page.pressedLook, &page.look}) {
        QImage image(toQSize(screen), QImage::Format_RGB32);
        image.fill(toQColor(ground));
        std::optional<Easel> easel(std::in_place, image, Point(), context);
        easel->box(toQRectF(page.area), {}, {{defaultMuted}}, 1);
        easel->box(toQRectF(field), QSizeF(gap, gap), {{black}});
        page.keys.clear();
        for (Point at = start; const std::vector<Cap>& row : rows) {
            at = {start.x, at.y + cell.height};
            for (const Cap& cap : row) {
                const Rect key =
                    Rect::at(at, {cap.columns * cell.width, cell.height}).grownBy(-gap / 2);
                const bool isLit = (look == &page.pressedLook) != (cap.code == enter);
                paintCap(*easel, key, cap, isLit, gap,
                         std::min(cell.width, cell.height) * 2 / 5 + 2);
                page.keys.emplace_back(key, cap.code);
                at.x += cap.columns * cell.width;
            }
        }
        easel.reset();
        *look = toSurface(forPanel(image, Rect::at({}, screen), false));
    }
    return page;
}

} // namespace t5::t5l
