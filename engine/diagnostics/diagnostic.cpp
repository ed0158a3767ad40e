#include "engine/diagnostics/diagnostic.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

#include <algorithm>

namespace t5 {

QString Diagnostic::toString() const
{
    QString place = file;
    if (offset)
        place = fill(Tr::tr("%1, offset %2"), file, *offset);
    QString text = fill(QStringLiteral("%1: %2 [%3]: %4"), place, nameOf(code.severity),
                        toQString(code.name), message);
    if (count > 1)
        text += ' ' + fill(Tr::tr("(%1 times)"), count);
    return text;
}

bool hasErrors(const Diagnostics& diagnostics)
{
    return std::ranges::any_of(diagnostics, &Diagnostic::isError);
}

void append(Diagnostics& target, const Diagnostics& more)
{
    target.insert(target.end(), more.begin(), more.end());
}

QString nameOf(Severity severity)
{
    switch (severity) {
    case Severity::Note:
        return QStringLiteral("note");
    case Severity::Warning:
        return QStringLiteral("warning");
    case Severity::Error:
        break;
    }
    return QStringLiteral("error");
}

} // namespace t5
