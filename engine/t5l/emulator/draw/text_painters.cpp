#include "engine/t5l/emulator/draw/painters.h"
#include "engine/t5l/emulator/machine.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {
namespace {

constexpr std::size_t longestText = 4096;

struct Letter {
    /// Null for the end of a line.
    std::shared_ptr<const Glyph> glyph;
    /// The empty columns that proportional spacing leaves out in front.
    int skipped = 0;
    int width = 0;
};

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

/// In cells twice as high as they are wide.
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

/// 0 is left, 1 right and 2 the centre.
int offsetFor(unsigned alignment, int spare)
{
    return alignment == 1 ? std::max(0, spare) : alignment == 2 ? std::max(0, spare) / 2 : 0;
}

std::string twoDigits(int number)
{
    return formatUnits(number, 2, 0, true);
}

} // namespace

void draw(const NumberDisplay& control, Stage& stage)
{
    const std::string digits =
        formatUnits(readUnits(stage.ram, control.vp, control.valueType, control.decimals),
                    control.digits, control.decimals, (control.flags & 0x40U) != 0);
    const std::string unit =
        charsToString(ByteView(control.unit)
                          .first(std::min<std::size_t>(control.unitLength, control.unit.size())))
            .toLatin1()
            .toStdString();
    const std::vector<Letter> letters = asciiLetters(digits + unit, control.font, control.width,
                                                     stage.isProportional(control.flags), stage);
    const int field =
        (control.digits + control.decimals + (control.decimals > 0 ? 1 : 0)) * control.width;
    const int offset =
        offsetFor(control.flags & 3U, field - widthOf(std::span(letters).first(digits.size()), 0));
    drawLetters(letters, control.at + Point{offset, 0}, 0, control.color, stage.screen.bounds(),
                stage);
}

void draw(const TextDisplay& control, Stage& stage)
{
    const Lettering& lettering = control.lettering;
    const std::vector<Letter> letters = lettersOf(
        textAt(stage.ram, control.vp, std::min<std::size_t>(control.mostBytes, longestText),
               lettering.encoding() == Encoding::Unicode),
        lettering, stage);
    const int pitch = lettering.height + control.lineGap;
    const int room = control.box.right - control.at.x + 1;
    std::vector<std::span<const Letter>> lines;
    // The first line shows even in a box that is too low for it.
    for (std::span rest(letters);
         !rest.empty() && (lines.empty() || control.at.y + static_cast<int>(lines.size()) * pitch +
                                                    lettering.height - 1 <=
                                                control.box.bottom);) {
        std::size_t count = 0;
        for (int x = 0; count < rest.size() && rest[count].glyph &&
                        (count == 0 || x + rest[count].width <= room);
             ++count)
            x += rest[count].width + lettering.gap;
        lines.push_back(rest.first(count));
        rest = rest.subspan(count + (count < rest.size() && !rest[count].glyph ? 1 : 0));
    }

    const unsigned flags = stage.layoutFlags != LayoutFlags::None ? lettering.flags : 0U;
    int y = control.at.y +
            offsetFor((flags & 0x10U) != 0 && stage.layoutFlags == LayoutFlags::All ? 2 : 0,
                      control.box.bottom - control.at.y + 1 -
                          static_cast<int>(lines.size()) * pitch + control.lineGap);
    for (const std::span line : lines) {
        drawLetters(
            line,
            {control.at.x + offsetFor(flags >> 5U & 3U, room - widthOf(line, lettering.gap)), y},
            lettering.gap, control.color, stage.screen.bounds(), stage);
        y += pitch;
    }
}

void draw(const TextClock& control, Stage& stage)
{
    constexpr std::array<std::string_view, 7> weekdays{"SUN", "MON", "TUE", "WED",
                                                       "THU", "FRI", "SAT"};
    constexpr std::string_view letters = "YMDWHQS";
    const ByteView parts = stage.ram.bytes(system::clock, letters.size());
    std::string text;
    for (const char letter : charsToString(control.format).toLatin1()) {
        const std::size_t part = letters.find(letter);
        if (part == std::string_view::npos)
            text += letter;
        else if (letter == 'W')
            text += weekdays.at(parts[part] % weekdays.size());
        else
            text += (letter == 'Y' ? "20" : "") + twoDigits(parts[part]);
    }
    stage.refreshEvery(std::chrono::milliseconds(250));
    drawLetters(
        asciiLetters(text, control.font, control.width, stage.isProportional(control.font), stage),
        control.at, 0, control.color, stage.screen.bounds(), stage);
}

void draw(const HexDisplay& control, Stage& stage)
{
    Point at = control.at;
    for (std::size_t index = 0;
         const std::uint8_t byte : stage.ram.bytes(control.vp, control.byteCount())) {
        const auto separator = static_cast<char>(control.separators.at(index++));
        std::string text = control.flags >= 0x80 ? twoDigits(byte) : toHex(std::array{byte});
        if (separator != 0 && separator != '\r')
            text += separator;
        stage.drawAscii(text, at, control.font, control.width, control.color);
        at = separator == '\r' ? Point{control.at.x, at.y + 2 * control.width}
                               : at + Point{static_cast<int>(text.size()) * control.width, 0};
    }
}

void draw(const ScrollingText& control, Stage& stage)
{
    const Lettering& lettering = control.lettering;
    const std::vector<Letter> letters =
        lettersOf(textAt(stage.ram, control.vp + ScrollingText::textOffset, longestText,
                         lettering.encoding() == Encoding::Unicode),
                  lettering, stage);
    const Rect box = control.box.normalized();
    const int width = widthOf(letters, lettering.gap);
    int x = offsetFor(control.alignment, box.width() - width);
    if (width > box.width() && control.speed > 0) {
        // It leaves on one side, and then comes in on the other.
        const auto travelled =
            static_cast<int>(stage.time / cycle * control.speed % (width + box.width()));
        x = control.direction == 0
                ? (travelled <= width ? -travelled : width + box.width() - travelled)
                : (travelled <= box.width() ? travelled : travelled - width - box.width());
        stage.refreshEvery(cycle);
    }
    drawLetters(letters, box.topLeft() + Point{x, 0}, lettering.gap, control.color, box, stage);
}

} // namespace t5::t5l
