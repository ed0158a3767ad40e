#include "app/cli/set_options.h"

#include "engine/bundle/set_check.h"
#include "engine/bundle/set_loader.h"
#include "engine/support/codes.h"
#include "engine/support/tr.h"

#include <QFileInfo>

namespace t5::cli {

Option SetOptions::declare(Syntax& syntax, const std::string& name, const QString& help)
{
    const Option option = syntax.input(name, name.starts_with('-') ? "SET" : "", path, help);
    syntax
        .text("--pick", "NAME", pick,
              Tr::tr("Which set, if there are several: a part of its folder's name"))
        .needs(option);
    return option;
}

Result<DwinSet> SetOptions::load(const Family& of) const
{
    auto set = loadSet(path, pick, Progress::unwatched(), of.rules);
    if (!set && set.error().code == codes::foreignPanel &&
        (&family() != &of ||
         (QFileInfo(path).isFile() && t5lFamily().rules.loads(QFileInfo(path).fileName()))))
        return fail(
            codes::foreignPanel, path,
            Tr::tr("It is for a T5L (DGUS II) panel. Name its whole set to render, decode, "
                   "check, serve or export, use icl for its images, or open it in the studio."));
    if (const QStringList all = set && pick.isEmpty()
                                    ? findSets(path, of.rules).value_or(QStringList())
                                    : QStringList();
        all.size() > 1)
        report(Diagnostic{
            codes::otherSets, path,
            fill(Tr::tr("The set in \"%1\" was taken. Choose another with --pick: \"%2\"."),
                 all.front(), all.mid(1, 24).join("\", \""))});
    return set;
}

bool SetOptions::isProject() const
{
    const QFileInfo info(path);
    const QString suffix = info.suffix().toLower();
    return !info.isDir() && (suffix == "t5proj" ||
                             (info.isFile() && !QStringList{"zip", "ico", "icl", "tft", "cfg",
                                                            "hzk", "jpg", "img", "bin", "7z", "rar"}
                                                    .contains(suffix)));
}

void PanelOptions::declare(Syntax& syntax)
{
    set.declare(syntax, "--set", Tr::tr("A DWIN_SET folder, a folder that holds one, or a zip"));
    syntax.choice<Kernel>("--kernel", {"v2.3", "ender"}, options.kernel,
                          Tr::tr("The panel's firmware (default: v2.3)"));
    syntax.flag("--layout-flags", options.followsLayoutFlags,
                Tr::tr("For a T5L: follow the unconfirmed flags for alignment and spacing"));
    syntax.flag("--crc", options.hasCrc,
                Tr::tr("Frames carry a CRC, whatever the set's CFG file says"));
}

Result<AnyDevice> PanelOptions::boot() const
{
    const Family& family = set.family();
    return (set.path.isEmpty() ? Result<DwinSet>() : set.load(family))
        .and_then([&](const DwinSet& loaded) {
            auto panel = family.boot(loaded, options);
            for (Diagnostic fault : panel ? family.check(loaded) : Diagnostics()) {
                if (fault.isError() || changesTheLook(fault)) {
                    fault.code.severity = std::min(fault.code.severity, Severity::Warning);
                    report(fault);
                }
            }
            return panel;
        });
}

} // namespace t5::cli
