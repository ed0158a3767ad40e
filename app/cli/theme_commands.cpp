#include "app/cli/checked_project.h"
#include "app/cli/command_line.h"
#include "app/cli/set_options.h"
#include "engine/design/theme/firmware_profile.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/check/firmware_check.h"
#include "engine/t5uic1/compile/firmware_screens.h"
#include "engine/t5uic1/compile/preview.h"

#include <QFileInfo>

namespace t5::cli {

namespace {

struct ListFirmwares {
    void declare(Syntax& /*syntax*/) {}

    [[nodiscard]] static ExitStatus run()
    {
        Diagnostics faults;
        for (const QString& name : FirmwareProfile::names()) {
            if (const auto profile = FirmwareProfile::load(name))
                print(fill("%1\t%2\t%3", name, (*profile)->title,
                           namesOf((*profile)->design.screens).join(' ')));
            else
                faults.push_back(profile.error());
        }
        return report(faults);
    }
};

struct PreviewTheme {
    SetOptions source;
    QString firmware;
    QString screen;
    QString output;

    void declare(Syntax& syntax)
    {
        source.declare(syntax, "SET_OR_PROJECT", Tr::tr("A set, or a .t5proj file")).required();
        declareFirmware(syntax, firmware, Tr::tr("Whose screens"), true);
        syntax.text("--screen", "NAME", screen,
                    Tr::tr("Just this one, at 1:1, in place of a sheet of them all"));
        syntax.output("-o,--output", "PNG", output, Tr::tr("The screen as the viewer sees it"))
            .required();
    }

    /// A fault that leaves something to look at is only a warning here.
    static void warn(Diagnostics faults)
    {
        for (Diagnostic& fault : faults)
            fault.code.severity = std::min(fault.code.severity, Severity::Warning);
        report(faults);
    }

    /// A project as it would be exported for the firmware, and a set as it is.
    [[nodiscard]] Result<PanelSetup> setup(const FirmwareProfile& profile, QString& title) const
    {
        if (source.isProject()) {
            return loadProject(source.path)
                .and_then([this](LoadedProject loaded) {
                    return forFirmware(std::move(loaded), source.path, firmware, Fitting::Fit);
                })
                .map([&](const LoadedProject& loaded) {
                    const CheckedProject checked =
                        CheckedProject::of(loaded, source.path, Oversize::Report);
                    warn(checked.diagnostics());
                    title = loaded.project.name + " · " + title;
                    return setupFor(*checked.assets, checked.project.panel);
                });
        }
        const bool isDacai = &source.family() == &dacaiFamily();
        return source.load(isDacai ? dacaiFamily() : t5uic1Family())
            .and_then([&](const DwinSet& set) {
                warn(checkForFirmware(set, profile));
                return isDacai ? dacaiSetupFor(set) : setupFor(set, Kernel::Ender);
            });
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto profile = FirmwareProfile::load(firmware);
        if (!profile)
            return report(profile.error());
        const qsizetype index = indexOfName((*profile)->design.screens, screen);
        if (!screen.isEmpty() && index < 0)
            return report(Diagnostic{codes::unknownScreen, firmware,
                                     fill(Tr::tr("It has no screen \"%1\". Choose one of: %2."),
                                          screen, namesOf((*profile)->design.screens).join(", "))});
        QString title = (*profile)->title;
        return report(setup(**profile, title).and_then([&](PanelSetup panel) {
            const std::vector<FirmwareView> views = viewsOf(**profile, std::move(panel));
            return writeOutputs(
                {{output, toPng(index < 0 ? sheetOf(views, title)
                                          : views.at(static_cast<std::size_t>(index)).image)}});
        }));
    }
};

} // namespace

void addThemeCommands(CommandLine& commands)
{
    commands.add<ListFirmwares>(
        {"firmwares", Tr::tr("List the profiles of printers' firmwares, with their screens"), ""});
    commands.add<PreviewTheme>({"preview", Tr::tr("Show a theme on a printer's own screens"),
                                "DWIN_SET --firmware creality -o sheet.png"});
}

} // namespace t5::cli
