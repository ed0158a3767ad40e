#pragma once

#include <QString>

#include <optional>

namespace t5 {

/// "012.jpg".
[[nodiscard]] QString iconFileName(int number);
inline constexpr int pastEveryBank = 9999;
inline constexpr int pastEveryIcon = 999'999;
/// The number that a name starts with.
[[nodiscard]] std::optional<int> leadingNumber(const QString& name, int atMost = pastEveryBank);

/// `name` with "_" for whatever a card or Windows refuses. It is the same on every system, since
/// projects travel.
[[nodiscard]] QString portableName(QString name);
[[nodiscard]] bool isCardName(const QString& name);

} // namespace t5
