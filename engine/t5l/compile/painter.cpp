#include "engine/t5l/compile/painter.h"

#include "engine/design/primitives/ean13.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/design/primitives/text_block.h"
#include "engine/fonts/qr_symbol.h"
#include "engine/fonts/text_layout.h"
#include "engine/pixels/raster.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/values/qt_bytes.h"

namespace t5::t5l {

Pixels::Image Pixels::find(const ImageSource& source) const
{
    return std::visit(
        Overloaded{[this](const QString& name) { return icons.value(name); },
                   [this](const BakedText& text) { return baked.value(text.key()); },
                   [this](const BakedImage& image) { return baked.value(image.key); }},
        source);
}

Pixels::Image Pixels::picture(const QString& name) const
{
    const auto page = cardPageNamed(name);
    return page && kept ? kept->background(*page) : pictures.value(name);
}

Painter::Painter(const Scene& scene, const Readings& readings, const Pixels& pixels,
                 Surface& target, Point origin, Values values)
    : Drafter(scene), m_readings(readings), m_pixels(pixels), m_target(target), m_origin(origin),
      m_values(values)
{
}

bool Painter::holds(const std::vector<Source>& conditions) const
{
    return std::ranges::none_of(conditions,
                                [this](const Source& test) { return valueOf(test).units == 0; });
}

Rect Painter::paint(const Leaf& leaf)
{
    const std::int64_t knob = m_readings.of({Input::Kind::Knob, leaf.screen}, scene().project());
    enterStop(leaf.offset, knob >= 0 && leaf.stop == knob / 2 ? 1 + static_cast<int>(knob % 2) : 0);
    m_element = leaf.element;
    spot.reset();
    m_painted = {};
    if (holds(leaf.shownIf))
        draw(leaf.form);
    return m_painted.intersected(scene().screen());
}

void Painter::report(DiagnosticCode code, const QString& message)
{
    problems.push_back({m_element, code, message});
}

Rect Painter::take(Rect area)
{
    m_painted = m_painted.united(area);
    return area.translated(Point{} - m_origin);
}

void Painter::fill(Rect area, Color color, RectangleMode mode)
{
    if (area.isEmpty())
        return;
    if (mode == RectangleMode::Outline)
        raster::outline(m_target, take(area), color);
    else if (mode == RectangleMode::Xor)
        raster::exclusiveOr(m_target, take(area), color);
    else
        m_target.fill(take(area), color);
}

void Painter::blit(const Surface& source, Rect from, Point to, Transparency transparency)
{
    // What is below shows anyway, since all is painted anew.
    transparency.restore = false;
    raster::blit(m_target, take(Rect::at(to, from.size())).topLeft(), source, from,
                 transparency.blend(), m_target);
}

bool Painter::isOfValue(Rect glyph, qsizetype length)
{
    m_before -= length;
    if (m_before >= 0 || m_ofValue <= 0)
        return false;
    --m_ofValue;
    spot->area = spot->area.united(glyph);
    return true;
}

void Painter::drawAt(Point at, const primitive::Image& image)
{
    const Pixels::Image pixels = m_pixels.find(chosen(image.source));
    if (pixels && !isOfValue(Rect::at(at + rowOffset(), pixels->size()), 1))
        blit(*pixels, pixels->bounds(), at + rowOffset(), image.transparency);
}

void Painter::addText(Letters letters)
{
    TextLayout layout(scene().font(), letters.font, letters.proportional, letters.text);
    while (const auto glyph = layout.next()) {
        const Rect area =
            Rect::at(letters.at + Point{glyph->x, 0}, {glyph->advance, glyph->bitmap.size.height});
        if (!isOfValue(area, std::ssize(glyph->code)))
            raster::stamp(m_target, take(area), glyph->bitmap, glyph->firstColumn, letters.color,
                          letters.opaque ? std::optional(letters.background) : std::nullopt);
    }
}

void Painter::drawNumber(Point at, const primitive::Text& text)
{
    const auto& number = std::get<primitive::Text::Number>(text.content);
    if (isBigDigits(text.font))
        report(codes::elementInvalid,
               Tr::tr("A T5L has no big digits. Choose a typeface of that size instead."));
    else
        addText({false, text.opaque, text.font, chosen(text.ink), chosen(text.background), at,
                 copyOf(spelled(number, valueOf(number.value)).toLatin1())});
}

void Painter::drawIn(Rect area, const primitive::Text& text)
{
    const Variable* variable =
        m_values == Values::Left ? shownVariable(text, scene().project()) : nullptr;
    if (variable == nullptr) {
        Drafter::drawIn(area, text);
        return;
    }
    spot = {{}, chosen(text.ink), &chosen(text.ink) - text.ink.options.data()};
    if (!variable->isNumber()) {
        spot->area = area.translated(rowOffset());
        return;
    }
    if (const auto* words = std::get_if<primitive::Text::Words>(&text.content)) {
        const QString translated = scene().text(words->text);
        const QString before = translated.left(std::max<qsizetype>(0, translated.indexOf("{}")));
        QStringList pieces = patternOf(before, false, text.flow == primitive::Text::Flow::Wrapped);
        pieces.removeIf([](const QString& piece) { return piece.isEmpty() || piece == "\n"; });
        m_before =
            text.glyphs
                ? pieces.size()
                : std::ssize(panelLines(QString(before).remove('\n'), scene()).front().bytes);
        m_ofValue = scene().text({}, variable->name).size();
    } else {
        const auto& number = std::get<primitive::Text::Number>(text.content);
        const QString shown = spelled(number, valueOf(number.value));
        m_before = number.format == NumberFormat::MinutesSeconds && shown.startsWith('0') ? 1
                   : shown.startsWith('-')                                                ? 0
                                           : shown.count(' ');
        m_ofValue = shown.size() - m_before;
    }
    Drafter::drawIn(area, text);
    m_ofValue = 0;
}

void Painter::draw(const primitive::Plot& plot)
{
    if (m_values == Values::Left && std::holds_alternative<VariableName>(plot.values))
        spot = {plot.area, chosen(plot.paint)};
    else
        Drafter::draw(plot);
}

void Painter::draw(const primitive::Picture& picture)
{
    const auto part = picture.part.value_or(primitive::Picture::Part{scene().screen(), {}, {}});
    if (const Pixels::Image pixels = m_pixels.picture(picture.name);
        pixels && !part.shownOn(scene().screen()).isEmpty())
        blit(*pixels, Rect::at(part.source, part.area.size()).intersected(pixels->bounds()),
             part.area.topLeft(), part.transparency);
}

void Painter::draw(const primitive::Figure& figure)
{
    std::visit([&](const auto& content) { draw(content, figure.area); }, figure.content);
}

void Painter::draw(const primitive::Figure::Lines& lines, Rect area)
{
    take(area);
    for (std::size_t to = 0; to < lines.points.size(); ++to)
        raster::line(m_target, lines.points[std::max<std::size_t>(to, 1) - 1] - m_origin,
                     lines.points[to] - m_origin, lines.color);
}

void Painter::draw(const primitive::Figure::Blocks& blocks, Rect /*area*/)
{
    for (const Point corner : blocks.corners)
        fill(Rect::at(corner, blocks.size), blocks.color, RectangleMode::Fill);
}

void Painter::draw(const primitive::Figure::Pixels& pixels, Rect area)
{
    raster::stamp(m_target, take(area), pixels.bitmap.view(), 0, pixels.color, pixels.background);
}

void Painter::draw(const primitive::Figure::QrCode& code, Rect area)
{
    const int scale = code.moduleSize;
    fill(Rect::at(area.topLeft(), {qrBoxModules * scale, qrBoxModules * scale}), white,
         RectangleMode::Fill);
    const Bitmap symbol = qrSymbol(*builtInFont(), viewOf(code.content.toUtf8().left(maxQrBytes)));
    for (const Rect dark : rectanglesOf(symbol.view()))
        fill(Rect::at(area.topLeft() + Point{dark.left * scale, dark.top * scale},
                      {dark.width() * scale, dark.height() * scale}),
             black, RectangleMode::Fill);
}

void Painter::draw(const primitive::Figure::Ean13& code, Rect area)
{
    const Ean13Symbol symbol = ean13Symbol(area.topLeft(), code.digits.toStdString());
    fill(Rect::at(area.topLeft(), ean13Box), white, RectangleMode::Fill);
    for (const Rect bar : symbol.bars)
        fill(bar, black, RectangleMode::Fill);
    for (const auto& [at, digit] : symbol.digits)
        addText({false,
                 false,
                 Ean13Symbol::font,
                 black,
                 white,
                 at,
                 {static_cast<std::uint8_t>(digit)}});
}

void Painter::draw(const primitive::Figure::Animation& animation, Rect area)
{
    if (m_values == Values::Left)
        spot = {area, {}};
    else
        drawAt(area.topLeft(), {{}, ImageSource(animation.firstIcon), {}});
}

} // namespace t5::t5l
