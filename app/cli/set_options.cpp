#include "app/cli/set_options.h"

#include "engine/bundle/set_check.h"
#include "engine/bundle/set_loader.h"
#include "engine/support/codes.h"
#include "engine/support/tr.h"

#include <QFileInfo>

namespace t5::cli {

Option SetOptions::declare(Syntax& syntax, const std::string& name, const std::string& help)
{
    const Option option = syntax.input(name, name.starts_with('-') ? "SET" : "", path, help);
    syntax
        .text("--pick", "NAME", pick,
              "Which set, if there are several: a part of its folder's name")
        .needs(option);
    return option;
}

Result<DwinSet> SetOptions::load() const
{
    auto set = loadSet(path, pick);
    if (const QStringList all =
            set && pick.isEmpty() ? findSets(path).value_or(QStringList()) : QStringList();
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
    return !info.isDir() &&
           (suffix == "t5proj" ||
            (info.isFile() &&
             !QStringList{"zip", "ico", "icl", "tft", "cfg", "hzk", "jpg"}.contains(suffix)));
}

void PanelOptions::declare(Syntax& syntax)
{
    set.declare(syntax, "--set", "A DWIN_SET folder, a folder that holds one, or a zip");
    syntax.choice<Kernel>("--kernel", {"v2.3", "ender"}, kernel,
                          "The panel's firmware (default: v2.3)");
    syntax.flag("--crc", crc, "Frames carry a CRC, whatever the set's CFG file says");
}

Result<PanelSetup> PanelOptions::setup() const
{
    const auto loaded = set.path.isEmpty() ? Result<DwinSet>() : set.load();
    if (!loaded)
        return Failure(loaded.error());
    for (Diagnostic fault : checkSet(*loaded)) {
        if (isDamage(fault))
            return Failure(fault);
        if (std::exchange(fault.code.severity, Severity::Warning) == Severity::Error)
            report(fault);
    }
    return setupFor(*loaded, kernel).map([this](PanelSetup made) {
        if (crc)
            made.config.crc = Crc::On;
        return made;
    });
}

} // namespace t5::cli
