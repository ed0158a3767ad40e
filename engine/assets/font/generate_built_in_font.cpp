// A build tool: generate_built_in_font REGULAR BOLD WIDE OUTPUT

#include "engine/assets/font/gb2312.h"
#include "engine/assets/font/stock_typefaces.h"
#include "engine/support/files.h"
#include "engine/support/tr.h"

#include <iostream>

namespace t5 {
namespace {

Result<> generate(const QStringList& paths)
{
    const auto stock = StockTypefaces::open(paths.first(3));
    if (!stock)
        return Failure(stock.error());
    Font font;
    for (int index = 0; index < textFontCount; ++index) {
        const auto size = static_cast<FontSize>(index);
        for (std::uint8_t code = ' '; code <= '~'; ++code) {
            const auto glyph = stock->narrowGlyph(code, cellSize(size));
            if (!glyph) {
                return fail(codes::fontInvalid, paths[0],
                            fill("It has no ASCII glyphs for %1 cells. Use Terminus Font.",
                                 cellSize(size)));
            }
            font.setGlyph({tableOf(size), code}, *glyph);
        }
    }

    if (gb2312Characters().empty())
        return fail(codes::fontInvalid, paths[3], "Qt cannot convert GB2312. Use a Qt with ICU.");
    for (const auto& [code, character] : gb2312Characters()) {
        const auto glyph = stock->wideGlyph(character);
        if (!glyph)
            return fail(codes::fontInvalid, paths[2], "It lacks part of GB2312. Use GNU Unifont.");
        font.setGlyph({GlyphTable::Wide, code.index()}, *glyph);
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
