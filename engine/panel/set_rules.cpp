#include "engine/panel/set_rules.h"

#include "engine/diagnostics/tr.h"

#include <QRegularExpression>

namespace t5 {
std::optional<QString> clonePanelIn(const QStringList& paths)
{
    // Only the nearest folders count, since anything may lie below one called "private".
    static const QRegularExpression tjc(R"((^|/)TJC_SET/[^/]*$|\.tft$)",
                                        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dacai(
        R"((^|/)private/((image|icon|truefont)/)?[^/]*$|\.z(ico|bmp)$)",
        QRegularExpression::CaseInsensitiveOption);
    for (const QString& path : paths) {
        if (path.contains(tjc))
            return "TJC";
        if (path.contains(dacai))
            return "DACAI";
    }
    return std::nullopt;
}

bool isTaKernel(const QString& name)
{
    return name.startsWith("T5L", Qt::CaseInsensitive) &&
           name.contains("_TA", Qt::CaseInsensitive) && name.endsWith(".BIN", Qt::CaseInsensitive);
}

Failure foreignPanel(const QString& path, const QString& panel)
{
    return fail(
        codes::foreignPanel, path,
        fill(Tr::tr("These files are for a %1 panel. T5 Studio takes the sets of T5UIC1 "
                    "panels, and of T5L panels with DGUS II. Get the set that was made for yours."),
             panel));
}

} // namespace t5
