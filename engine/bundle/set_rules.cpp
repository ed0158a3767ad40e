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
        if (name.startsWith("T5UID1"))
            return "DWIN T5UID1";
        if (name.startsWith("T5LCFG") || name.endsWith(".ICL"))
            return "DWIN T5L (DGUS II)";
        if (name.startsWith("T5UID2"))
            return "DWIN T5UID2";
    }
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
    for (const QString& path : paths) {
        const QStringList folders = path.toUpper().section('/', 0, -2).split('/');
        if (folders.contains("TJC_SET") || path.endsWith(".TFT", Qt::CaseInsensitive))
            return "TJC";
        if (folders.contains("PRIVATE"))
            return "DACAI";
    }
    return std::nullopt;
}

} // namespace t5
