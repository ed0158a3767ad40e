#include "engine/t5l/emulator/draw/letters.h"
#include "engine/t5l/emulator/draw/painters.h"

namespace t5::t5l {

void draw(const ValueWheel& control, Stage& stage)
{
    const int value = readPart(stage.ram, control.vp, WordPart::Whole);
    for (int row = -control.rows / 2; row <= control.rows / 2; ++row) {
        const auto shown = row == 0 ? value : turnedValue(control, value, row);
        if (!shown)
            continue;
        const std::string text =
            ((control.flags & 2U) != 0 && *shown > 0 ? "+" : "") +
            formatUnits(*shown, control.digits, control.decimals, (control.flags & 1U) != 0);
        const int width = row == 0 ? control.chosenWidth : control.width;
        const int beside = (control.chosenHeight - control.height) / 2;
        const int middle = row * control.height + (row < 0 ? -beside : row > 0 ? beside : 0);
        stage.drawAscii(
            text, control.at + Point{-static_cast<int>(text.size()) * width / 2, middle - width},
            control.font, width, row == 0 ? control.chosenColor : control.color);
    }
}

void draw(const Roller& control, Stage& stage)
{
    constexpr int fullSize = 16;
    const int value = readPart(stage.ram, control.vp, WordPart::Whole);
    const int rows = control.form & 0x0F;
    for (int row = -rows; row <= rows && control.showsWord(); ++row) {
        const auto shown = row == 0 ? value : turnedValue(control, value, row);
        if (!shown)
            continue;
        const std::vector<Letter> letters = greyLetters(
            QString::fromStdString(formatUnits(*shown, control.places >> 4, control.places & 0x0F,
                                               control.flags >= 0x80)),
            control.font, fullSize, stage);
        const Point corner{-offsetFor(control.flags & 3U, widthOf(letters, 0)),
                           row * std::max<int>(control.pitch, heightOf(letters))};
        drawLetters(letters, control.at + corner, 0, row == 0 ? white : mixed(black, white, 128),
                    stage.screen.bounds(), stage);
    }
}

} // namespace t5::t5l
