#include "engine/pixels/raster.h"
#include "engine/t5l/emulator/draw/letters.h"
#include "engine/t5l/emulator/draw/painters.h"
#include "engine/t5l/emulator/machine.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/qt_bytes.h"

#include <QStringDecoder>

namespace t5::t5l {
namespace {

constexpr std::size_t longestText = 4096;

std::string twoDigits(int number)
{
    return formatUnits(number, 2, 0, true);
}

/// In lines, within the control's box.
void drawParagraph(std::span<const Letter> letters, const TextDisplay& control, Stage& stage)
{
    const Lettering& lettering = control.lettering;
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
    drawParagraph(letters, control, stage);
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

void draw(const GreyText& control, Stage& stage)
{
    // Larger would take seconds to draw.
    constexpr int mostScale = 64;
    constexpr std::size_t mostBytes = 512;
    const QString text =
        QStringDecoder(QStringConverter::Utf16BE)
            .decode(QByteArrayView(textAt(
                stage.ram, control.vp, std::min<std::size_t>(control.mostBytes, mostBytes), true)));
    const std::vector<Letter> letters =
        greyLetters(text, control.font, std::clamp(control.scale & 0x7F, 1, mostScale), stage);
    const Lettering lettering{0,
                              0,
                              0,
                              static_cast<std::uint8_t>(std::min(heightOf(letters), 0xFF)),
                              static_cast<std::uint8_t>((control.alignment & 3U) << 5U),
                              control.gap};
    drawParagraph(
        letters,
        {control.vp, control.at, control.color, control.box, 0, lettering, control.lineGap}, stage);
}

void draw(const TextTable& control, Stage& stage)
{
    constexpr int margin = 2;
    const Lettering lettering{control.narrowFont,
                              control.wideFont,
                              control.width,
                              control.height,
                              static_cast<std::uint8_t>(control.encoding & 0x0FU),
                              0};
    const Rect box = control.box.intersected(stage.screen.bounds());
    // Without a length for all cells, each column's comes first, a byte for each.
    const ByteView lengths =
        stage.ram.bytes(control.vp, control.cellWords == 0 ? control.columns : 0);
    std::vector starts{static_cast<int>(lengths.size() + 1) / 2};
    for (std::size_t column = 0; column < control.columns; ++column)
        starts.push_back(starts.back() +
                         (column < lengths.size() ? lengths[column] : control.cellWords));
    const auto after = [](int index, int first) { return std::max(index + 1, first); };

    Rect cell = Rect::at(box.topLeft(), {0, control.height + 2 * margin + 1});
    for (int row = control.keepsRow != 0 ? 0 : control.firstRow;
         row < control.rows && cell.bottom <= box.bottom; row = after(row, control.firstRow)) {
        cell.right = box.left;
        for (int column = control.keepsColumn != 0 ? 0 : control.firstColumn;
             column < control.columns && cell.right < box.right;
             column = after(column, control.firstColumn)) {
            const int start = starts[static_cast<std::size_t>(column)];
            const int words = starts[static_cast<std::size_t>(column) + 1] - start;
            cell.left = cell.right;
            cell.right = std::min(box.right, cell.left + words * control.width + 2 * margin);
            raster::outline(stage.screen, cell, control.lineColor);
            const ByteView text = textAt(
                stage.ram, control.vp + (start + row * (starts.back() - starts.front())),
                2 * static_cast<std::size_t>(words), lettering.encoding() == Encoding::Unicode);
            drawLetters(lettersOf(text, lettering, stage), cell.topLeft() + Point{margin, margin},
                        0, control.color, cell, stage);
        }
        cell = cell.translated({0, cell.height() - 1});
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
