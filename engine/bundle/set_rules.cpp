#include "engine/bundle/set_rules.h"

#include "engine/support/files.h"
#include "engine/support/tr.h"

#include <QRegularExpression>

namespace t5 {
namespace {

std::optional<QString> otherPanelIn(const QStringList& paths)
{
    for (const QString& path : paths) {
        const QString name = path.section('/', -1).toUpper();
        if (isTaKernel(name))
            return taPanelName;
        if (name.startsWith("T5UID1"))
            return "DWIN T5UID1";
        if (name.startsWith("T5UID2"))
            return "DWIN T5UID2";
    }
    static const QRegularExpression t5lFile(R"(/T5LCFG[^/]*$|\.icl$)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (!paths.filter(t5lFile).isEmpty())
        return "DWIN T5L (DGUS II)";
    if (auto clone = clonePanelIn(paths))
        return clone;
    // The touch and display layouts of a set that has no CFG file to say more.
    static const QRegularExpression layoutFile(R"(/1[34][^/0-9]*\.bin$)",
                                               QRegularExpression::CaseInsensitiveOption);
    if (!paths.filter(layoutFile).isEmpty())
        return "DWIN T5UID1 / T5L (DGUS)";
    return std::nullopt;
}

std::optional<BankRange> banksOf(const QString& name, std::size_t bytes)
{
    const bool takesBanks =
        roleOf(name) == FileRole::Picture || roleOf(name) == FileRole::IconLibrary;
    return takesBanks ? std::optional(BankRange::of(leadingNumber(name).value_or(0), bytes))
                      : std::nullopt;
}

QString loadingStep()
{
    return Tr::tr("Switch on. The screen turns blue, and orange when it is done.");
}

} // namespace

const SetRules& t5uic1Rules()
{
    const auto loads = [](const QString& name) { return roleOf(name) != FileRole::Stray; };
    static const SetRules rules{loads, loads, banksOf, otherPanelIn, 16 * megabyte, loadingStep};
    return rules;
}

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
