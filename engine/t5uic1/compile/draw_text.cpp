#include "engine/design/primitives/smooth_text.h"
#include "engine/design/primitives/text_block.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/text_layout.h"
#include "engine/t5uic1/compile/draw_list.h"
#include "engine/t5uic1/protocol/number_format.h"

namespace t5 {
namespace {

std::optional<QString> bigDigitsFault(FontSize size, const Project& project)
{
    if (!isBigDigits(size))
        return std::nullopt;
    if (project.panel.kernel == Kernel::Ender)
        return Tr::tr("The Ender kernel has no big digits. Choose a smaller font.");
    if (project.panel.font == FontSource::Panel || sizeOf(project.font.digits) != size)
        return fill(Tr::tr("The font has no digits of %1. Ship the project's font with these big "
                           "digits, or choose a smaller font."),
                    cellSize(size));
    return std::nullopt;
}

} // namespace

void DrawList::drawNumber(Point at, const primitive::Text& text)
{
    if (const auto fault = bigDigitsFault(text.font, scene().project())) {
        report(codes::elementInvalid, *fault);
        return;
    }
    const auto& number = std::get<primitive::Text::Number>(text.content);
    const Decimal value = valueOf(number.value);
    if (!number.isPlain() && isBigDigits(text.font)) {
        report(codes::elementInvalid, Tr::tr("The big digits cannot show a time or a scaled value. "
                                             "Choose a typeface, or a smaller font."));
        return;
    }
    if (!number.isPlain()) {
        addText({false, text.opaque, text.font, chosen(text.ink), chosen(text.background), at,
                 copyOf(spelled(number, value).toLatin1())});
        return;
    }
    const std::int64_t units = value.withPlaces(number.decimals).units;
    DrawNumber command{.opaque = text.opaque,
                       .isSigned = units < 0,
                       .padded = number.padding != Padding::None,
                       .padWithZeros = number.padding == Padding::Zeros,
                       .font = text.font,
                       .color = chosen(text.ink),
                       .background = chosen(text.background),
                       .digits = static_cast<std::uint8_t>(number.digits),
                       .decimals = static_cast<std::uint8_t>(number.decimals),
                       .at = at,
                       .value = numberBytes(units)};
    const FormattedNumber shown = formatNumber(command);
    if (shown.overflowed) {
        report(codes::numberOverflow,
               t5::fill(Tr::tr("%1 has more than %2 digits before the point, so the panel loses "
                               "the first. Give it more digits."),
                        value.toString(), number.digits));
    }
    const Size cell = cellSize(text.font);
    add(std::move(command),
        Rect::at(at, {static_cast<int>(shown.text.size()) * cell.width, cell.height}));
}

void DrawList::addText(Letters letters)
{
    DrawText command{letters.proportional, letters.opaque, letters.font,           letters.color,
                     letters.background,   letters.at,     std::move(letters.text)};
    int widest = lineWidth(command.text, command.font);
    if (command.proportional || command.at.x + widest > m_screen.right) {
        TextLayout layout(scene().font(), command.font, command.proportional, command.text);
        std::size_t length = 0;
        widest = 0;
        for (auto glyph = layout.next(); glyph && command.at.x + glyph->x <= m_screen.right;
             glyph = layout.next()) {
            length += glyph->code.size();
            // The panel's own font may be wider than ours, up to a full cell and the gap.
            widest += glyph->bitmap.size.width + (command.proportional ? 1 : 0);
        }
        command.text.resize(length);
    }
    const Rect area = Rect::at(command.at, {widest, cellSize(command.font).height});
    add(std::move(command), area);
}

} // namespace t5
