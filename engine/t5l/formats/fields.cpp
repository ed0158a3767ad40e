#include "engine/t5l/formats/fields.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

namespace t5::t5l {

QString toString(Vp vp)
{
    return QString::number(static_cast<int>(vp), 16).toUpper().rightJustified(4, '0');
}

QString toString(Point point)
{
    return fill("%1, %2", point.x, point.y);
}

QString charsToString(ByteView chars)
{
    return QString::fromLatin1(toQByteArray(ByteView(chars.begin(), std::ranges::find(chars, 0))));
}

} // namespace t5::t5l
