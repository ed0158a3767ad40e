#include "app/cli/set_options.h"

#include "engine/card/archive.h"
#include "engine/card/set_loader.h"
#include "engine/design/theme/firmware_profile.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/import/set_import.h"
#include "engine/values/qt_bytes.h"

#include <QFileInfo>

#include <ranges>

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
    if (of.load != nullptr)
        return of.load(path);
    auto set = loadSet(path, of.rules, pick);
    if (!set && &family() == &dacaiFamily())
        return fail(codes::foreignPanel, path,
                    Tr::tr("It is for a DACAI screen. Import it, and use the project here."));
    if (!set && set.error().code == codes::foreignPanel &&
        (&family() != &of ||
         (QFileInfo(path).isFile() && t5lFamily().rules.loads(QFileInfo(path).fileName()))))
        return fail(codes::foreignPanel, path,
                    Tr::tr("It is for a T5L (DGUS II) panel. Name its whole set to render, decode, "
                           "check, serve, import or export, use icl for its images, or open it in "
                           "the studio."));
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

Result<LoadedProject> SetOptions::import(const QString& name) const
{
    const Family& own = family();
    return load(own).and_then([&](const DwinSet& set) { return importAs(own, set, path, name); });
}

void declareFirmware(Syntax& syntax, QString& name, const QString& help, bool isRequired)
{
    const Option option = syntax.text("--firmware", "NAME", name,
                                      fill("%1: %2", help, FirmwareProfile::names().join(", ")));
    if (isRequired)
        option.required();
}

bool SetOptions::isProject() const
{
    const QFileInfo info(path);
    const QString suffix = info.suffix().toLower();
    return !info.isDir() &&
           (suffix == "t5proj" ||
            (info.isFile() && !isArchive(path) &&
             !QStringList{"ico", "icl", "tft", "cfg", "hzk", "jpg", "img", "bin"}.contains(
                 suffix)));
}

void PanelOptions::declare(Syntax& syntax)
{
    set.declare(syntax, "--set",
                Tr::tr("A DWIN_SET folder, a folder that holds one, or an archive"));
    syntax.choice<Kernel>("--kernel", {"v2.3", "ender"}, options.kernel,
                          Tr::tr("The panel's firmware (default: v2.3)"));
    const Option all =
        syntax.flag("--layout-flags", followsAllFlags,
                    Tr::tr("For a T5L: also follow the unconfirmed flag for vertical alignment"));
    syntax
        .flag("--no-layout-flags", followsNoFlags,
              Tr::tr("For a T5L: follow no flag for alignment or spacing"))
        .excludes(all);
    syntax.flag("--guesses", listsGuesses,
                Tr::tr("Explain each guess about the panel that the result rests on"));
    syntax.flag("--crc", options.hasCrc,
                Tr::tr("Frames carry a CRC, whatever the set's CFG file says"));
}

Result<AnyDevice> PanelOptions::boot() const
{
    const Family& family = set.family();
    return (set.path.isEmpty() ? Result<DwinSet>() : set.load(family))
        .and_then([&](const DwinSet& loaded) {
            BootOptions chosen = options;
            if (followsAllFlags || followsNoFlags)
                chosen.layoutFlags =
                    followsAllFlags ? t5l::LayoutFlags::All : t5l::LayoutFlags::None;
            auto panel = family.boot(loaded, chosen);
            for (Diagnostic fault : panel ? family.check(loaded) : Diagnostics()) {
                if (fault.isError() || changesTheLook(fault)) {
                    fault.code.severity = std::min(fault.code.severity, Severity::Warning);
                    report(fault);
                }
            }
            return panel;
        });
}

Diagnostics PanelOptions::findingsOf(const Device& panel, const QString& stream) const
{
    Diagnostics found = panel.diagnostics(stream);
    const auto isGuess = [](const Diagnostic& each) {
        return each.code.name.starts_with("guess-");
    };
    if (listsGuesses || std::ranges::count_if(found, isGuess) < 2)
        return found;
    QStringList names;
    for (const Diagnostic& each : found | std::views::filter(isGuess))
        names << toQString(each.code.name);
    names.removeDuplicates();
    std::erase_if(found, isGuess);
    found.push_back(
        {codes::guesses, stream,
         fill(Tr::tr("The result rests on guesses about the panel, which --guesses explains: %1."),
              names.join(", "))});
    return found;
}

} // namespace t5::cli
