#include "engine/t5uic1/emulator/painter.h"

#include "engine/fonts/qr_symbol.h"
#include "engine/fonts/text_encoding.h"
#include "engine/fonts/text_layout.h"
#include "engine/pixels/raster.h"
#include "engine/t5uic1/emulator/ean13_symbol.h"
#include "engine/t5uic1/protocol/number_format.h"

#include <cstdlib>

namespace t5 {
namespace {

bool isBlockSize(int size)
{
    return size >= 1 && size <= maxBlockSize;
}

} // namespace

Rect areaOfCorners(Rect corners, const Display& display, FindingLog& log)
{
    if (corners.isEmpty())
        log.reportCommand(Finding::GuessReversedCorners);
    // The panel clamps rather than clips, and firmware relies on it to reach the last column.
    return corners.clampedTo(display.bounds());
}

void Painter::fill(Rect area, Color color)
{
    m_display.drawIn(area).fill(area, color);
}

void Painter::expect(bool inRange)
{
    if (!inRange)
        m_log.reportCommand(Finding::OutOfRange);
}

std::int64_t Painter::draw(const Clear& command)
{
    fill(m_display.bounds(), command.color);
    return m_display.bounds().area();
}

std::int64_t Painter::draw(const DrawPoints& command)
{
    expect(isBlockSize(command.blockWidth) && isBlockSize(command.blockHeight));
    const Size block{command.blockWidth, command.blockHeight};
    for (const Point point : command.points)
        fill(Rect::at(point, block), command.color);
    return block.area() * std::ssize(command.points);
}

std::int64_t Painter::draw(const DrawLines& command)
{
    std::int64_t steps = 0;
    Point from = command.points.front();
    for (const Point to : command.points) {
        const Point delta = to - from;
        if (delta.x != 0 && delta.y != 0 && std::abs(delta.x) != std::abs(delta.y))
            m_log.report(Finding::GuessLineSteps);
        raster::line(m_display.drawIn(Rect::between(from, to)), from, to, command.color);
        steps += raster::lineSteps(from, to);
        from = to;
    }
    return steps;
}

std::int64_t Painter::draw(const DrawRectangle& command)
{
    const Rect area = areaOfCorners(command.area, m_display, m_log);
    Surface& target = m_display.drawIn(area);
    switch (command.mode) {
    case RectangleMode::Outline:
        raster::outline(target, area, command.color);
        return area.area() - area.grownBy(-1).area();
    case RectangleMode::Fill:
        target.fill(area, command.color);
        break;
    case RectangleMode::Xor:
        raster::exclusiveOr(target, area, command.color);
        break;
    }
    return area.area();
}

std::int64_t Painter::draw(const DrawBitmap& command)
{
    const std::size_t stride = bytesPerRow(command.width);
    if (stride == 0) {
        m_log.reportCommand(Finding::BadValue);
        return 0;
    }
    expect(command.width <= maxBitmapWidth && command.bits.size() % stride == 0);
    const BitmapView bitmap{{command.width, static_cast<int>(command.bits.size() / stride)},
                            command.bits};
    const Rect area = Rect::at(command.at, bitmap.size);
    raster::stamp(m_display.drawIn(area), area, bitmap, 0, command.color, command.background);
    return area.area();
}

std::int64_t Painter::draw(const MoveArea& command)
{
    const Rect area = areaOfCorners(command.area, m_display, m_log);
    raster::shift(m_display.drawIn(area), area, command.direction, command.distance,
                  command.fillGap ? std::optional(command.color) : std::nullopt);
    return area.area();
}

std::int64_t Painter::draw(const DrawText& command)
{
    if (isBigDigits(command.font)) {
        m_log.reportCommand(Finding::BadValue);
        return 0;
    }
    if (command.proportional)
        m_log.report(Finding::GuessProportionalText);
    return drawGlyphs(command);
}

std::int64_t Painter::draw(const DrawNumber& command)
{
    expect(command.digits + command.decimals <= maxNumberDigits && command.value.size() <= 8);
    const FormattedNumber number = formatNumber(command);
    if (number.overflowed)
        m_log.report(Finding::NumberOverflow, {command.digits, command.decimals});
    if (number.text.starts_with('-'))
        m_log.report(Finding::GuessMinusSign);
    if (isBigDigits(command.font))
        m_log.report(Finding::GuessBigDigits);
    return drawGlyphs({false, command.opaque, command.font, command.color, command.background,
                       command.at, toBytes(number.text)});
}

std::int64_t Painter::drawGlyphs(const DrawText& command)
{
    const auto background = command.opaque ? std::optional(command.background) : std::nullopt;
    const int height = cellSize(command.font).height;
    // Nearly all text is this, and needs no layout.
    if (!command.proportional && !isBigDigits(command.font) &&
        std::ranges::all_of(command.text,
                            [](std::uint8_t code) { return code >= ' ' && code < 0x80; }))
        return drawPlainText(command);
    TextLayout layout(m_font, command.font, command.proportional, command.text);
    while (const auto glyph = layout.next()) {
        reviewGlyph(*glyph);
        const Rect cell = Rect::at(command.at + Point{glyph->x, 0}, {glyph->advance, height});
        raster::stamp(m_display.drawIn(cell), cell, glyph->bitmap, glyph->firstColumn,
                      command.color, background);
    }
    if (looksLikeUtf8(command.text))
        m_log.report(Finding::Utf8Text);
    if (layout.droppedLastByte())
        m_log.report(Finding::LoneLeadByte);
    if (layout.width() > 0 && command.at.x + layout.width() > m_display.bounds().width())
        m_log.report(Finding::GuessTextClipping);
    return Size{layout.width(), height}.area();
}

std::int64_t Painter::drawPlainText(const DrawText& command)
{
    const Size cell = cellSize(command.font);
    const Rect area =
        Rect::at(command.at, {static_cast<int>(command.text.size()) * cell.width, cell.height});
    Surface& target = m_display.drawIn(area);
    if (command.opaque)
        target.fill(area, command.background);
    // The glyphs of one size follow each other.
    const ByteView first = m_font.glyph(command.font, 0).bits;
    for (Point at = command.at; const std::uint8_t code : command.text) {
        raster::stamp(target, Rect::at(at, cell),
                      {cell, {first.data() + code * first.size(), first.size()}}, 0, command.color,
                      std::nullopt);
        at.x += cell.width;
    }
    if (!area.isEmpty() && area.right > m_display.bounds().right)
        m_log.report(Finding::GuessTextClipping);
    return area.area();
}

void Painter::reviewGlyph(const PlacedGlyph& glyph)
{
    const std::uint8_t lead = glyph.code[0];
    if (glyph.code.size() == 1) {
        if (lead == '\0' || lead == '\t' || lead == '\n' || lead == '\r')
            m_log.report(Finding::GuessControlCodes, {lead});
        return;
    }
    if (lead < 0xA1 || lead > 0xF7 || glyph.code[1] < 0xA1 || glyph.code[1] > 0xFE)
        m_log.report(Finding::NotGb2312);
    if (glyph.bitmap.size != Font::wideCell)
        m_log.report(Finding::GuessWideScaling);
    if (m_fontBytesLoaded <= Font::wideOffset)
        m_log.report(Finding::GuessShortFont);
}

std::int64_t Painter::draw(const DrawQrCode& command)
{
    if (command.text.size() > maxQrBytes) {
        m_log.reportCommand(Finding::BadValue);
        return 0;
    }
    expect(isBlockSize(command.moduleSize));
    m_log.report(Finding::GuessQrBox);
    if (m_fontBytesLoaded < Font::qrTablesOffset + Font::qrTablesBytes)
        m_log.report(Finding::GuessShortFont);
    if (!m_font.hasIntactQrTables())
        m_log.report(Finding::BrokenQrTables);

    const int scale = command.moduleSize;
    const Rect box = Rect::at(command.at, {qrBoxModules * scale, qrBoxModules * scale});
    fill(box, white);
    const Bitmap symbol = qrSymbol(m_font, command.text);
    for (const Rect dark : rectanglesOf(symbol.view())) {
        fill(Rect::at(command.at + Point{dark.left * scale, dark.top * scale},
                      {dark.width() * scale, dark.height() * scale}),
             black);
    }
    return box.area();
}

std::int64_t Painter::draw(const DrawEan13& command)
{
    const ByteView digits = ByteView(command.digits).first(ean13DataDigits);
    if (std::ranges::max(digits) > 9) {
        m_log.reportCommand(Finding::BadValue);
        return 0;
    }
    if (command.digits.size() > ean13DataDigits)
        m_log.reportCommand(Finding::ExtraBytes);
    expect(command.at.x % 2 == 0 && command.at.y % 2 == 0);
    m_log.report(Finding::GuessEan13Box);

    for (const Command& part : ean13Parts(command.at, digits)) {
        if (const auto* bar = std::get_if<DrawRectangle>(&part))
            fill(bar->area, bar->color);
        else
            drawGlyphs(std::get<DrawText>(part));
    }
    return ean13Box.area();
}

} // namespace t5
