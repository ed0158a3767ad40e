#pragma once

#include <QString>

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace t5 {

/// An exact decimal number: `units` / 10 ^ `places`.
struct Decimal {
    static constexpr int maxDigits = 18;

    std::int64_t units = 0;
    int places = 0;

    /// Takes "-21.5" and "-21,5", with up to `maxDigits` digits, in any locale.
    [[nodiscard]] static std::optional<Decimal> parse(const QString& text);

    /// Rounds halves away from zero. A value that needs over `maxDigits` digits becomes all nines.
    [[nodiscard]] Decimal withPlaces(int newPlaces) const;
    [[nodiscard]] double toDouble() const;
    [[nodiscard]] QString toString() const;

    /// By value: 1.50 equals 1.5.
    friend std::weak_ordering operator<=>(Decimal a, Decimal b);
    friend bool operator==(Decimal a, Decimal b) { return std::is_eq(a <=> b); }
};

using Series = std::vector<Decimal>;

/// Numbers with spaces, semicolons or commas between them. Decimals take a point.
[[nodiscard]] std::optional<Series> parseSeries(const QString& text);
[[nodiscard]] QString toString(const Series& series);

/// Where `value` lies from `minimum` (0) to `maximum` (`length`), rounded and kept within that.
[[nodiscard]] int scaleToLength(Decimal value, Decimal minimum, Decimal maximum, int length);

} // namespace t5
