#include "engine/t5l/emulator/draw/letters.h"

namespace t5::t5l {
namespace {

Letter letterOf(std::shared_ptr<const Glyph> glyph, int cellWidth, bool isProportional)
{
    const Size size = glyph->size;
    int first = size.width;
    int last = -1;
    for (std::size_t i = 0; isProportional && i < glyph->coverage.size(); ++i) {
        const auto x = static_cast<int>(i % static_cast<std::size_t>(size.width));
        first = glyph->coverage[i] != 0 ? std::min(first, x) : first;
        last = glyph->coverage[i] != 0 ? std::max(last, x) : last;
    }
    if (last < 0)
        return {std::move(glyph), 0, isProportional ? cellWidth / 2 : cellWidth};
    return {std::move(glyph), first, last - first + 1 + std::max(1, cellWidth / 8)};
}

Glyph scaledBy(const Glyph& glyph, int sixteenths)
{
    Glyph made{{glyph.size.width * sixteenths / 16, glyph.size.height * sixteenths / 16}, {}};
    for (int y = 0; y < made.size.height; ++y) {
        for (int x = 0; x < made.size.width; ++x)
            made.coverage.push_back(glyph.coverage[static_cast<std::size_t>(
                std::int64_t{y} * 16 / sixteenths * glyph.size.width + x * 16 / sixteenths)]);
    }
    return made;
}

} // namespace

std::vector<Letter> lettersOf(ByteView text, const Lettering& lettering, const Stage& stage)
{
    const Encoding encoding = lettering.encoding();
    const bool hasOneFont = encoding == Encoding::EightBit || encoding == Encoding::Unicode;
    std::vector<Letter> letters;
    for (std::uint16_t before = 0; !text.empty();) {
        const std::size_t length =
            encoding == Encoding::Unicode || (!hasOneFont && text[0] >= 0x80) ? 2 : 1;
        if (text.size() < length)
            break;
        const auto code = static_cast<std::uint16_t>(readBigEndian(text.first(length)));
        text = text.subspan(length);
        const bool isNarrow = !hasOneFont && length == 1;
        const int slot = isNarrow ? lettering.narrowFont : lettering.wideFont;
        // The 0# font goes by the height alone.
        const int width = slot == 0 && code < 0x100 ? lettering.height / 2
                          : isNarrow                ? lettering.width / 2
                                                    : lettering.width;
        if (code != '\r' && code != '\n')
            letters.push_back(
                letterOf(stage.card.glyph({slot, encoding, code, {width, lettering.height}}), width,
                         stage.isProportional(lettering.flags)));
        else if (code == '\r' || before != '\r')
            letters.emplace_back();
        before = code;
    }
    return letters;
}

std::vector<Letter> asciiLetters(std::string_view text, int font, int width, bool isProportional,
                                 const Stage& stage)
{
    std::vector<Letter> letters;
    for (const char character : text)
        letters.push_back(letterOf(stage.card.glyph({font & 0x7F,
                                                     Encoding::EightBit,
                                                     static_cast<std::uint8_t>(character),
                                                     {width, 2 * width}}),
                                   width, isProportional));
    return letters;
}

int widthOf(std::span<const Letter> letters, int gap)
{
    int width = 0;
    for (const Letter& letter : letters)
        width += letter.width + gap;
    return std::max(0, width - gap);
}

void drawLetters(std::span<const Letter> letters, Point at, int gap, Color color, Rect clip,
                 Stage& stage)
{
    for (const Letter& letter : letters) {
        if (letter.glyph)
            stage.drawGlyph(*letter.glyph, at - Point{letter.skipped, 0}, color, clip);
        at.x += letter.width + gap;
    }
}

int offsetFor(unsigned alignment, int spare)
{
    return alignment == 1 ? std::max(0, spare) : alignment == 2 ? std::max(0, spare) / 2 : 0;
}

std::vector<Letter> greyLetters(const QString& text, int font, int scale, const Stage& stage)
{
    // For the stand-in of a font that the set lacks.
    constexpr Size narrow{12, 24};
    constexpr Size wide{24, 24};
    QHash<QChar, Letter> known;
    std::vector<Letter> letters;
    const QString lines = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    for (const QChar character : lines) {
        if (character != '\n' && !known.contains(character)) {
            const auto glyph = stage.card.glyph({font, Encoding::Unicode, character.unicode(),
                                                 character.unicode() < 0x80 ? narrow : wide});
            const auto sized = std::make_shared<const Glyph>(scaledBy(*glyph, scale));
            known[character] = {sized, 0, sized->size.width};
        }
        letters.push_back(known.value(character));
    }
    return letters;
}

int heightOf(std::span<const Letter> letters)
{
    int height = 0;
    for (const Letter& letter : letters)
        height = std::max(height, letter.glyph ? letter.glyph->size.height : 0);
    return height;
}

} // namespace t5::t5l
