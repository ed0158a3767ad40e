#include "engine/design/primitives/smooth_text.h"

#include "engine/fonts/gb2312.h"

#include <cmath>

namespace t5 {
namespace {

/// In units of its last decimal. Generated code holds it in 32 bits.
std::int64_t scaledUnits(const primitive::Text::Number& number, Decimal value, int decimals)
{
    if (number.isPlain())
        return value.withPlaces(decimals).units;
    constexpr std::int64_t most = INT32_MAX;
    Decimal product{std::clamp(value.units, -most, most) *
                        std::clamp(number.scale.units, -most, most),
                    value.places + number.scale.places};
    for (; product.places > decimals; --product.places)
        product.units = (product.units + (product.places > decimals + 1 ? 0
                                          : product.units < 0           ? -5
                                                                        : 5)) /
                        10;
    product.units = std::clamp(product.units, -most, most);
    return product.withPlaces(decimals).units;
}

} // namespace

QStringList charactersIn(const QString& text)
{
    QStringList all;
    for (const char32_t character : panelCharacters(QString(text).remove('\r')))
        all << QString::fromUcs4(&character, 1);
    return all;
}

QStringList patternOf(const QString& translated, bool hasVariable, bool wraps)
{
    const QString text =
        QString(!hasVariable || translated.contains("{}") ? translated : "{}").remove('\r');
    QStringList pieces;
    for (const QString& line : text.split('\n')) {
        for (const QString& words : hasVariable ? line.split("{}") : QStringList{line})
            pieces << (wraps || words.isEmpty() ? charactersIn(words) : QStringList{words})
                   << QString();
        pieces.back() = "\n";
    }
    pieces.removeLast();
    return pieces;
}

QStringList piecesOf(const primitive::Text::Words& words, bool wraps, const Scene& scene)
{
    const bool hasVariable = scene.value(words.variable).has_value();
    QStringList pieces;
    for (const QString& piece : patternOf(scene.text(words.text), hasVariable, wraps))
        pieces << (piece.isEmpty() ? charactersIn(scene.text({}, words.variable))
                                   : QStringList{piece});
    return pieces;
}

QString spelled(const primitive::Text::Number& number, Decimal value)
{
    if (number.format != NumberFormat::Plain) {
        const bool hasHours = number.format == NumberFormat::HoursMinutes;
        const std::int64_t count =
            std::max<std::int64_t>(0, scaledUnits(number, value, 0)) / (hasHours ? 60 : 1);
        return QString::number(count / 60).rightJustified(hasHours ? 1 : 2, '0') + ':' +
               QString::number(count % 60).rightJustified(2, '0');
    }
    const std::int64_t units = scaledUnits(number, value, number.decimals);
    const int count = number.digits + number.decimals;
    const QString figures =
        QString::number(std::abs(units)).rightJustified(count, '0').right(count);
    QString whole = figures.left(number.digits);
    if (number.padding != Padding::Zeros && !whole.isEmpty())
        whole = QString::number(whole.toLongLong())
                    .rightJustified(number.padding == Padding::Spaces ? number.digits : 0);
    return (units < 0 ? "-" : "") + whole + (number.decimals > 0 ? "." : "") +
           figures.mid(number.digits);
}

int pieceWidth(const SmoothFace& face, int size, const QString& piece, bool isNumber)
{
    double width = face.widthOf(piece, size);
    if (piece.size() == 1 && ((piece[0] >= '0' && piece[0] <= '9') || (isNumber && piece == " "))) {
        for (int digit = 0; digit <= 9; ++digit)
            width = std::max(width, face.widthOf(QString::number(digit), size));
    }
    // A letter's bearings can give up most of a pixel.
    return std::clamp(2 * static_cast<int>(std::ceil(width / 2 - (piece.size() == 1 ? 0.4 : 0))), 2,
                      maxCoordinate - 1);
}

Rect roomFrom(Point at, Alignment across, Rect screen)
{
    const int half = std::min(at.x, screen.width() - at.x);
    if (across == Alignment::Centre)
        return {at.x - half, at.y, at.x + half - 1, screen.bottom};
    return across == Alignment::Start ? Rect{at.x, at.y, screen.right, screen.bottom}
                                      : Rect{0, at.y, at.x - 1, screen.bottom};
}

Rect smoothBounds(Point at, Alignment across, const SmoothType& type, const QStringList& pieces,
                  bool isNumber, const Scene& scene)
{
    const SmoothFace& face = scene.catalog().face(type.typeface);
    // An empty text keeps a box, so that it can be picked.
    Size size{type.size / 2, face.lineHeight(type.size)};
    for (int width = 0; const QString& piece : pieces.mid(0, 1000)) {
        width = piece == "\n" ? 0 : width + pieceWidth(face, type.size, piece, isNumber);
        size = {std::max(size.width, width),
                size.height + (piece == "\n" ? face.lineHeight(type.size) : 0)};
    }
    return Rect::at({at.x - size.width * static_cast<int>(across) / 2, at.y}, size);
}

std::vector<GlyphRow> glyphRows(const QStringList& pieces, const GlyphSet& set, int width,
                                bool wraps, bool& isCut)
{
    std::vector<GlyphRow> rows(1);
    // Where the line's last space is, among the pieces and in the row.
    qsizetype space = -1;
    std::size_t beforeSpace = 0;
    bool isFull = false;
    for (qsizetype i = 0; i < pieces.size(); ++i) {
        GlyphRow& row = rows.back();
        const BakedImage glyph = set.pieces.value(pieces[i], set.pieces.value("?"));
        if (pieces[i] == " ")
            std::tie(space, beforeSpace) = std::pair(i, row.size());
        if (pieces[i] != "\n") {
            if (!isFull && widthOf(row) + glyph.size.width <= width) {
                row.push_back(glyph);
                continue;
            }
            if (isFull || !wraps || row.empty()) {
                isCut = isFull = true;
                continue;
            }
            i = space >= 0 ? space : i - 1;
            row.resize(space >= 0 ? beforeSpace : row.size());
        }
        rows.emplace_back();
        space = -1;
        isFull = false;
    }
    return rows;
}

int widthOf(std::span<const BakedImage> row)
{
    int width = 0;
    for (const BakedImage& glyph : row)
        width += glyph.size.width;
    return width;
}

} // namespace t5
