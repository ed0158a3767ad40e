#include "engine/values/decimal.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace t5 {
namespace {

constexpr std::int64_t powerOfTen(int exponent)
{
    std::int64_t power = 1;
    for (int i = 0; i < exponent; ++i)
        power *= 10;
    return power;
}

constexpr std::int64_t maxUnits = powerOfTen(Decimal::maxDigits) - 1;

} // namespace

std::optional<Decimal> Decimal::parse(const QString& text)
{
    QStringView rest = QStringView(text).trimmed();
    const bool negative = rest.startsWith('-') || rest.startsWith(QChar(0x2212));
    if (negative || rest.startsWith('+'))
        rest = rest.mid(1);

    Decimal result;
    bool afterPoint = false;
    bool hasDigit = false;
    for (const QChar c : rest) {
        if ((c == '.' || c == ',') && !afterPoint) {
            afterPoint = true;
            continue;
        }
        if (c < '0' || c > '9' || result.units > maxUnits / 10 || result.places == maxDigits)
            return std::nullopt;
        result.units = result.units * 10 + c.digitValue();
        result.places += afterPoint ? 1 : 0;
        hasDigit = true;
    }
    if (!hasDigit)
        return std::nullopt;
    result.units *= negative ? -1 : 1;
    return result;
}

Decimal Decimal::withPlaces(int newPlaces) const
{
    std::int64_t magnitude = std::abs(units);
    if (newPlaces < places) {
        const std::int64_t divisor = powerOfTen(places - newPlaces);
        magnitude = (magnitude + divisor / 2) / divisor;
    }
    for (int i = places; i < newPlaces; ++i)
        magnitude = magnitude > maxUnits / 10 ? maxUnits : magnitude * 10;
    return {units < 0 ? -magnitude : magnitude, newPlaces};
}

double Decimal::toDouble() const
{
    return static_cast<double>(units) / static_cast<double>(powerOfTen(places));
}

QString Decimal::toString() const
{
    QString text = QString::number(std::abs(units)).rightJustified(places + 1, '0');
    if (places > 0)
        text.insert(text.size() - places, '.');
    return units < 0 ? '-' + text : text;
}

std::weak_ordering operator<=>(Decimal a, Decimal b)
{
    const auto parts = [](Decimal d) {
        const std::int64_t one = powerOfTen(d.places);
        return std::pair(d.units / one, d.units % one * powerOfTen(Decimal::maxDigits - d.places));
    };
    return parts(a) <=> parts(b);
}

std::optional<Series> parseSeries(const QString& text)
{
    Series series;
    const QString spaced = QString(text).replace(',', ' ').replace(';', ' ').simplified();
    for (const QString& word : spaced.split(' ', Qt::SkipEmptyParts)) {
        const auto value = Decimal::parse(word);
        if (!value)
            return std::nullopt;
        series.push_back(*value);
    }
    return series;
}

QString toString(const Series& series)
{
    QStringList words;
    for (const Decimal value : series)
        words << value.toString();
    return words.join(' ');
}

int scaleToLength(Decimal value, Decimal minimum, Decimal maximum, int length)
{
    // Whole units keep the result exact, so that every platform draws the same pixels.
    const int places = std::max({value.places, minimum.places, maximum.places});
    const auto unitsOf = [places](Decimal d) { return d.withPlaces(places).units; };
    const std::int64_t range = unitsOf(maximum) - unitsOf(minimum);
    if (range == 0)
        return 0;
    const double scaled = static_cast<double>(unitsOf(value) - unitsOf(minimum)) * length /
                          static_cast<double>(range);
    return static_cast<int>(std::lround(std::clamp(scaled, 0.0, static_cast<double>(length))));
}

} // namespace t5
