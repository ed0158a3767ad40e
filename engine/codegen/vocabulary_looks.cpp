#include "engine/codegen/literals.h"
#include "engine/codegen/vocabulary.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/t5uic1/protocol/memory_transfer.h"
#include "engine/values/overloaded.h"
#include "engine/values/qt_bytes.h"

namespace t5 {

template <class Option, class Convert>
Record Vocabulary::pick(const Pick<Option>& source, const QString& type, Convert convert)
{
    std::span<const Option> options(source.options);
    Literal by = Null{};
    Literal test = Null{};
    const auto byValue =
        Overloaded{[&](Decimal constant) {
                       options = options.subspan(
                           static_cast<std::size_t>(std::clamp<qsizetype>(
                               constant.withPlaces(0).units, 0, source.options.size() - 1)),
                           1);
                   },
                   [&](const VariableName& number) {
                       showNumber(number.name, 0, 0);
                       by = variable(number.name);
                   }};
    if (options.size() > 1)
        std::visit(Overloaded{[&](const Value& value) { std::visit(byValue, value); },
                              [&](const Condition& each) { test = chain(each, Null{}); },
                              [&](BuiltIn which) { by = symbolOf(which); }},
                   source.by);
    List list{type, {}};
    std::ranges::transform(options, std::back_inserter(list.entries), convert);
    return {"Pick", {by, test, list}};
}

Record Vocabulary::paint(const Paint& colors)
{
    Record made = pick(colors, "uint16_t", [this](Color value) {
        const auto named = std::ranges::find(m_project.colors, value,
                                             [](const NamedColor& each) { return each.color.own; });
        return named != m_project.colors.end()
                   ? Literal(*constant(ConstantKind::Color, named->name))
                   : Literal(value);
    });
    made.isApart = true;
    return made;
}

Record Vocabulary::images(const primitive::Image& source)
{
    return pick(source.source, "Image", [&](const ImageSource& each) {
        const auto place = m_catalog.find(each);
        const auto* name = std::get_if<QString>(&each);
        return !place
                   ? Record{"Image", {0, 0, pointOf({})}}
                   : image(*place, name != nullptr ? Literal(*constant(ConstantKind::Icon, *name))
                                                   : Literal(int{place->number}));
    });
}

Record Vocabulary::image(const IconPlace& place, const Literal& number)
{
    constexpr int onSheet = 0x40;
    const Record size = pointOf({place.size.width, place.size.height});
    if (place.onSheet) {
        m_firmware.features.insert("SHEETS");
        return {"Image",
                {onSheet + t5::number(place.library),
                 place.onSheet->y / 8 * 256 + place.onSheet->x / 8, size}};
    }
    if (place.sentJpeg.isEmpty())
        return {"Image", {bank(place.library), number, size}};
    if (!m_sentIcons.contains(place.sentJpeg)) {
        const Crc crc = m_project.panel.frameCrc();
        const std::vector<WriteMemory> writes =
            writesFor(Memory::Sram, 0, viewOf(place.sentJpeg), crc);
        m_sentIcons[place.sentJpeg] =
            addBlob(encode(std::vector<Command>(writes.begin(), writes.end()), crc));
        m_firmware.features.insert("SRAM");
    }
    const int blob = m_sentIcons[place.sentJpeg];
    if (blob > UINT8_MAX)
        m_fault = Tr::tr("Generated code can hold 256 sent icons, less the actions that set a text "
                         "or a series. Put some of them on the card.");
    return {"Image", {RuntimeName{"IN_SRAM"}, blob, size}};
}

GlyphSlot Vocabulary::ownCode(const QString& piece)
{
    // Their first bytes stay below those of GB2312.
    constexpr qsizetype most = 4096;
    if (const qsizetype index = m_ownCodes.size(); !m_ownCodes.contains(piece))
        m_ownCodes[piece] = {
            static_cast<std::uint16_t>(0x8080 + index % most / 128 * 256 + index % 128)};
    if (m_ownCodes.size() > most)
        m_fault = Tr::tr("Generated code can hold 4,096 phrases in live smooth text, buttons and "
                         "menus. Use fewer languages, or split the project.");
    return m_ownCodes[piece];
}

Bytes Vocabulary::codeOf(const QString& piece, const GlyphSet& set)
{
    if (piece == "\n" || (piece.size() == 1 && piece[0] >= ' ' && piece[0] <= '~') ||
        charactersIn(set.characters).contains(piece))
        return encoded(piece);
    const WideCode code = ownCode(piece).wide();
    return {code.lead, code.trail};
}

Texts Vocabulary::smoothText(const primitive::Text& source, const QString& pattern,
                             const QString& variable)
{
    const GlyphSet set = source.glyphs.value_or(QList<GlyphSet>()).value(0);
    const bool wraps = source.flow == primitive::Text::Flow::Wrapped;
    int narrowest = maxCoordinate;
    for (const BakedImage& glyph : set.pieces)
        narrowest = std::min(narrowest, glyph.size.width);
    const int rows = wraps ? std::max(1, source.area.height() / std::max(1, set.lineHeight)) : 1;
    return inEachLanguage(pattern, variable, rows * (source.area.width() / narrowest + 4),
                          [&](const QString& translated) {
                              Bytes bytes;
                              for (const QString& piece :
                                   patternOf(translated, find(variable) != nullptr, wraps))
                                  append(bytes, piece.isEmpty() ? Bytes{'\r'} : codeOf(piece, set));
                              return bytes;
                          });
}

Record Vocabulary::glyphs(const primitive::Text& source)
{
    m_firmware.features.insert("SMOOTH");
    const auto glyph = [this](int code, const BakedImage& baked) {
        const auto place = m_catalog.find(baked);
        // One that was not baked is too wide for any line.
        return Record{"Glyph",
                      {code, place ? image(*place, int{place->number})
                                   : Record{"Image", {0, 0, pointOf({baked.size.width, 0})}}}};
    };
    Pick<GlyphSet> sets(source.ink.by, {});
    for (qsizetype look = 0; look < source.ink.options.size(); ++look)
        sets.options << source.glyphs.value_or(QList<GlyphSet>()).value(look, {1});
    Record made = pick(sets, "GlyphSet", [&](const GlyphSet& set) {
        List entries{"Glyph", {glyph(0, set.pieces.value("?"))}};
        for (const auto [piece, baked] : set.pieces.asKeyValueRange())
            entries.entries.emplace_back(
                glyph(static_cast<int>(readBigEndian(codeOf(piece, set))), baked));
        return Record{"GlyphSet", {entries, set.lineHeight}};
    });
    made.isApart = true;
    return made;
}

} // namespace t5
