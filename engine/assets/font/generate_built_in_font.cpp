// A build tool: generate_built_in_font REGULAR BOLD WIDE OUTPUT

#include "engine/assets/font/gb2312.h"
#include "engine/assets/font/typeface.h"
#include "engine/support/files.h"
#include "engine/support/tr.h"

#include <iostream>

namespace t5 {
namespace {

/// Twice the size, with diagonals kept smooth (the Scale2x rule).
Bitmap doubled(const Bitmap& source)
{
    const Size size = source.size();
    return Bitmap::generate({2 * size.width, 2 * size.height}, [&](Point p) {
        const Point centre{p.x / 2, p.y / 2};
        const Point across{p.x % 2 == 0 ? -1 : 1, 0};
        const Point along{0, p.y % 2 == 0 ? -1 : 1};
        const bool beside = source.at(centre + across);
        const bool isCorner = beside == source.at(centre + along) &&
                              beside != source.at(centre - across) &&
                              beside != source.at(centre - along);
        return isCorner ? beside : source.at(centre);
    });
}

/// Terminus Font stops at 16x32, so larger cells are doubled from half their size.
std::optional<Bitmap> narrowGlyph(const Typeface& regular, const Typeface& bold, Size cell,
                                  char32_t character)
{
    if (cell.width <= 16)
        return (cell.width <= 10 ? regular : bold).render(character, cell);
    const auto half = bold.render(character, {cell.width / 2, cell.height / 2});
    return half ? std::optional(doubled(*half)) : std::nullopt;
}

Result<> generate(const QStringList& paths)
{
    const auto regular = Typeface::open(paths[0]);
    const auto bold = Typeface::open(paths[1]);
    const auto wide = Typeface::open(paths[2]);
    for (const auto* typeface : {&regular, &bold, &wide}) {
        if (!*typeface)
            return Failure(typeface->error());
    }

    Font font;
    for (int index = 0; index < textFontCount; ++index) {
        const auto size = static_cast<FontSize>(index);
        for (std::uint8_t code = ' '; code <= '~'; ++code) {
            const auto glyph = narrowGlyph(*regular, *bold, cellSize(size), code);
            if (!glyph) {
                return fail(codes::fontInvalid, paths[0],
                            fill("It has no ASCII glyphs for %1 cells. Use Terminus Font.",
                                 cellSize(size)));
            }
            font.setGlyph(size, code, *glyph);
        }
    }

    if (gb2312Characters().empty())
        return fail(codes::fontInvalid, paths[3], "Qt cannot convert GB2312. Use a Qt with ICU.");
    for (const auto& [code, character] : gb2312Characters()) {
        const auto glyph = wide->render(character, Font::wideCell);
        if (!glyph)
            return fail(codes::fontInvalid, paths[2], "It lacks part of GB2312. Use GNU Unifont.");
        font.setWideGlyph(code, *glyph);
    }
    return writeFile(paths[3], font.bytes());
}

} // namespace
} // namespace t5

int main(int argc, char** argv)
{
    if (argc != 5) {
        std::cerr << "usage: generate_built_in_font REGULAR BOLD WIDE OUTPUT\n";
        return 2;
    }
    QStringList paths;
    for (const char* argument : std::span(argv + 1, 4))
        paths << QString::fromUtf8(argument);
    const auto result = t5::generate(paths);
    if (!result)
        std::cerr << result.error().toString().toStdString() << '\n';
    return result ? 0 : 1;
}
