#pragma once

#include "engine/pixels/geometry.h"

#include <QCoreApplication>
#include <QString>

#include <concepts>

namespace t5 {

/// The one translation context: `Tr::tr("Text")`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(t5)
};

[[nodiscard]] inline QString argumentText(const QString& text)
{
    return text;
}

template <std::integral Number>
[[nodiscard]] QString argumentText(Number number)
{
    return QString::number(number);
}

[[nodiscard]] inline QString argumentText(Size size)
{
    return QString::number(size.width) + 'x' + QString::number(size.height);
}

/// Fills %1, %2, ... in one pass, so that a "%2" in a user's file name stays as it is.
template <class... Arguments>
[[nodiscard]] QString fill(const QString& pattern, const Arguments&... arguments)
{
    return pattern.arg(argumentText(arguments)...);
}

} // namespace t5
