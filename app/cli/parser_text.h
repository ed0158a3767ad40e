#pragma once

#include <QString>

namespace t5::cli {

/// CLI11 has some sentences in English only. This translates those in a help or an error text.
[[nodiscard]] QString translatedParserText(QString text);

} // namespace t5::cli
