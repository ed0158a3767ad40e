#include "app/cli/screen_options.h"
#include "app/cli/set_options.h"
#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/platform/console.h"
#include "engine/t5l/host/upload.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/host/identify.h"
#include "engine/t5uic1/host/sending.h"
#include "engine/t5uic1/host/upload.h"

#include <iostream>

namespace t5::cli {
namespace {

struct PortOptions {
    QString name;
    std::optional<int> baud;

    void declare(Syntax& syntax, const QString& baudHelp)
    {
        syntax
            .text("--port", "PORT", name,
                  Tr::tr("Such as /dev/ttyUSB0, COM3 or tcp://localhost:5005"))
            .required();
        syntax.integer("--baud", "N", baud, minBaud, baudClock, baudHelp);
    }
};

struct ListPorts {
    void declare(Syntax& /*syntax*/) {}

    [[nodiscard]] static ExitStatus run()
    {
        for (const PortInfo& port : availablePorts())
            print(port.name + '\t' + port.description);
        return ExitStatus::Done;
    }
};

struct Identify {
    PortOptions port;

    void declare(Syntax& syntax)
    {
        port.declare(syntax, Tr::tr("The rate to try first; the usual ones are tried too"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        PanelPort line;
        return report(line.connect({port.name, port.baud.value_or(PanelSettings().baud), Crc::Off},
                                   PanelPort::Search::AnySettings)
                          .and_then([&] { return identifyScreen(line); })
                          .map(print));
    }
};

struct Push {
    ScreenOptions target;
    PortOptions port;

    void declare(Syntax& syntax)
    {
        target.declare(syntax);
        port.declare(syntax, Tr::tr("In place of the project's baud rate"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto checked = CheckedProject::load(target.project);
        if (!checked)
            return report(checked.error());
        const PanelSettings& panel = checked->project.panel;
        const PortSettings settings{port.name, port.baud.value_or(panel.baud), panel.frameCrc()};
        if (panel.isT5l()) {
            const auto frames = t5lFramesFor(*checked, target, {});
            t5l::Link link;
            return frames ? report(link.connect(settings, t5l::Link::Search::AsGiven).and_then([&] {
                return link.send(*frames);
            }))
                          : ExitStatus::Fault;
        }
        auto drawing = drawScreen(*checked, target.screen, target.language);
        if (!drawing)
            return ExitStatus::Fault;
        PanelPort line;
        if (const auto found = line.connect(settings, PanelPort::Search::AsGiven); !found)
            return report(found);
        Preview model(*checked->assets, panel);
        return report(sendStream(line, model.updateBytes(std::move(*drawing)), model.panel()));
    }
};

struct Upload {
    SetOptions source;
    PortOptions port;
    UploadOptions options;
    bool leavesDataFlash = false;
    bool isConfirmed = false;

    struct Contents {
        const Family* family;
        DwinSet set;
        BankSet reserved;
        int baud;
        Crc crc;
        Diagnostics diagnostics;
    };

    void declare(Syntax& syntax)
    {
        source.declare(syntax, "SET_OR_PROJECT", Tr::tr("A set, or a .t5proj file")).required();
        port.declare(syntax, Tr::tr("The rate to try first; the usual ones are tried too"));
        syntax.flag(
            "--all", options.sendsAll,
            Tr::tr("Also the banks that have not changed; use it after loading an SD card"));
        syntax.flag("--no-record", leavesDataFlash,
                    Tr::tr("Keep no record in the panel's data flash, and send every bank"));
        syntax.flag("-y,--yes", isConfirmed, Tr::tr("Do not ask, even at a terminal"));
    }

    [[nodiscard]] Result<Contents> load() const
    {
        if (source.isProject()) {
            return CheckedProject::load(source.path).map([](const CheckedProject& checked) {
                const Project& project = checked.project;
                return Contents{&familyOf(project),
                                checked.assets->set,
                                project.reservedBanks,
                                project.panel.isT5l() ? project.panel.baud
                                                      : nominalBaud(configOf(project).baudDivisor),
                                project.panel.frameCrc(),
                                checked.diagnostics()};
            });
        }
        if (&source.family() == &t5lFamily()) {
            return source.load(t5lFamily()).map([](const DwinSet& set) {
                const t5l::Config config =
                    t5l::Card::read(set).value_or(std::make_shared<const t5l::Card>())->config;
                return Contents{&t5lFamily(),
                                set,
                                {},
                                config.baud(),
                                config.hasCrc() ? Crc::On : Crc::Off,
                                t5lFamily().check(set)};
            });
        }
        return source.load().map([](const DwinSet& set) {
            const PanelConfig config = setupFor(set, Kernel::V23).value_or(PanelSetup()).config;
            return Contents{&t5uic1Family(), set,          {}, nominalBaud(config.baudDivisor),
                            config.crc,      checkSet(set)};
        });
    }

    [[nodiscard]] bool isAgreed(const QString& question) const
    {
        if (isConfirmed || !platform::isInteractive())
            return true;
        std::cerr << question.toStdString();
        std::string answer;
        std::getline(std::cin, answer);
        return answer.starts_with('y') || answer.starts_with('Y');
    }

    [[nodiscard]] ExitStatus runForT5l(const DwinSet& set, const PortSettings& settings) const
    {
        if (leavesDataFlash)
            return usageError(
                Tr::tr("--no-record: a T5L needs no record, since it sums its flash itself."));
        if (const auto note = t5l::cardOnlyFiles(set, source.path))
            report(*note);
        t5l::Link link;
        if (const auto found = link.connect(settings, t5l::Link::Search::AnySettings); !found)
            return report(found);
        if (!isAgreed(Tr::tr("Overwrite the pages, icons and fonts in the panel's flash? [y/N] ")))
            return report(cancelled(port.name).value());
        Progress progress;
        const auto announce = [&](const SetFile& file) {
            print(fill("%1%: %2", progress.percent(), file.name));
            std::cout.flush();
        };
        const t5l::UploadOutcome outcome =
            t5l::upload(link, t5l::uploadableFiles(set), {options.sendsAll, announce}, progress);
        print(outcome.summary());
        return report(outcome.diagnostics);
    }

    [[nodiscard]] bool confirm(const UploadPlan& plan) const
    {
        std::vector<int> banks;
        for (const BankImage& image : plan)
            banks.push_back(number(image.bank));
        return isAgreed(fill(Tr::tr("Overwrite banks %1 of the panel's flash? They cannot be read "
                                    "back first. [y/N] "),
                             toRanges(banks)));
    }

    [[nodiscard]] ExitStatus run()
    {
        const auto contents = load();
        if (!contents)
            return report(contents.error());
        if (report(contents->diagnostics) != ExitStatus::Done)
            return ExitStatus::Fault;
        const PortSettings settings{port.name, port.baud.value_or(contents->baud), contents->crc};
        if (contents->family == &t5lFamily())
            return runForT5l(contents->set, settings);
        const auto plan = planUpload(contents->set, contents->reserved);
        if (!plan)
            return report(plan.error());
        if (const auto note = cardOnlyFiles(contents->set, source.path))
            report(*note);

        PanelPort line;
        if (const auto found = line.connect(settings, PanelPort::Search::AnySettings); !found)
            return report(found);
        if (!plan->empty() && !confirm(*plan))
            return report(cancelled(port.name).value());
        Progress progress;
        options.keepsRecord = !leavesDataFlash;
        options.onBank = [&](const BankImage& image) {
            print(fill(Tr::tr("%1%: bank %2, %3"), progress.percent(), number(image.bank),
                       image.file));
            std::cout.flush();
        };
        const UploadOutcome outcome = upload(line, *plan, options, progress);
        print(outcome.summary());
        return report(outcome.diagnostics);
    }
};

} // namespace

void addPortCommands(CommandLine& commands)
{
    commands.add<ListPorts>(
        {"ports", Tr::tr("List the serial ports, with their descriptions"), ""});
    commands.add<Identify>({"identify",
                            Tr::tr("Tell a DWIN screen from a look-alike by its replies"),
                            "--port /dev/ttyUSB0"});
    commands.add<Push>({"push", Tr::tr("Send a screen to a panel on a serial port"),
                        "printer.t5proj --screen Home --port /dev/ttyUSB0"});
    commands.add<Upload>({"upload",
                          Tr::tr("Write pictures and icon libraries to a panel over serial"),
                          "printer.t5proj --port /dev/ttyUSB0"});
}

} // namespace t5::cli
