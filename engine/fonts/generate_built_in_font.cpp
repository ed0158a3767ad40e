// A build tool: generate_built_in_font OUTPUT UNIFONT TERMINUS...

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/fonts/gb2312.h"
#include "engine/fonts/sign_room.h"
#include "engine/fonts/stock_typefaces.h"
#include "engine/platform/console.h"

#include <iostream>

namespace t5 {
namespace {

Result<> generate(const QStringList& paths)
{
    const auto stock = StockTypefaces::open(paths[1], paths.mid(2));
    if (!stock)
        return Failure(stock.error());
    Font font;
    for (int index = 0; index < textFontCount; ++index) {
        const auto size = static_cast<FontSize>(index);
        for (std::uint8_t code = ' '; code <= '~'; ++code) {
            const auto glyph = stock->narrowGlyph(code, cellSize(size));
            if (!glyph) {
                return fail(codes::fontInvalid, paths[2],
                            fill("It has no ASCII glyphs for %1 cells. Use Terminus Font.",
                                 cellSize(size)));
            }
            const GlyphId id{tableOf(size), code};
            font.setGlyph(id, needsRoomForSign(id) ? withRoomForSign(*glyph) : *glyph);
        }
    }

    for (const auto& [code, character] : gb2312Characters()) {
        const auto glyph = stock->wideGlyph(character);
        if (!glyph)
            return fail(codes::fontInvalid, paths[1], "It lacks part of GB2312. Use GNU Unifont.");
        font.setGlyph({GlyphTable::Wide, code.index()}, *glyph);
    }
    return writeFile(paths[0], font.bytes());
}

} // namespace
} // namespace t5

int main(int argc, char** argv)
{
    if (argc < 4) {
        std::cerr << "usage: generate_built_in_font OUTPUT UNIFONT TERMINUS...\n";
        return 2;
    }
    QStringList paths;
    for (const std::string& argument : t5::platform::arguments(argc, argv))
        paths << QString::fromStdString(argument);
    const auto result = t5::generate(paths.mid(1));
    if (!result)
        std::cerr << result.error().toString().toStdString() << '\n';
    return result ? 0 : 1;
}
