#pragma once

#include "engine/values/bytes.h"

#include <QByteArray>
#include <QString>

namespace t5 {

/// Valid as long as `data` is.
[[nodiscard]] inline ByteView viewOf(QByteArrayView data)
{
    return {reinterpret_cast<const std::uint8_t*>(data.data()),
            static_cast<std::size_t>(data.size())};
}

[[nodiscard]] inline Bytes copyOf(QByteArrayView data)
{
    const ByteView view = viewOf(data);
    return {view.begin(), view.end()};
}

[[nodiscard]] inline QByteArray toQByteArray(ByteView data)
{
    return {reinterpret_cast<const char*>(data.data()), static_cast<qsizetype>(data.size())};
}

[[nodiscard]] inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace t5
