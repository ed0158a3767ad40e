#include "app/cli/screen_options.h"
#include "app/cli/set_options.h"
#include "engine/card/folder_export.h"
#include "engine/card/set_export.h"
#include "engine/card/set_loader.h"
#include "engine/design/file/project_lock.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/families/designs.h"
#include "engine/link/stream_reader.h"
#include "engine/panel/stream_check.h"
#include "engine/t5uic1/check/firmware_check.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/compile/card_for_screen.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/import/capture/capture_import.h"
#include "engine/t5uic1/import/set_import.h"
#include "engine/values/qt_bytes.h"

#include <QFileInfo>
#include <QJsonArray>

namespace t5::cli {
namespace {

void declareFit(Syntax& syntax, bool& fits)
{
    syntax.flag("--fit", fits,
                Tr::tr("Lower the quality of an icon library that is too long for its banks"));
}

struct Export {
    SetOptions source;
    bool addsChecksums = false;
    bool fits = false;
    QString firmware;
    std::optional<CardFor> screen;
    QString output;

    void declare(Syntax& syntax)
    {
        source.declare(syntax, "PROJECT_OR_SET", Tr::tr("A .t5proj file, or a set to write anew"))
            .required();
        declareFit(syntax, fits);
        declareFirmware(syntax, firmware,
                        Tr::tr("Number, fit and complete the images for a printer's firmware"));
        syntax.choice<CardFor>(
            "--for", {"dwin", "dacai", "all"}, screen,
            Tr::tr("Which screen the card is for (default: the project's or the set's own)"));
        syntax.flag("--crc-file", addsChecksums,
                    Tr::tr("For a T5L: add a T5L.CRC file, with which the panel checks its flash"));
        syntax
            .output("-o,--output", "DIR|FILE.zip|FILE.img", output,
                    Tr::tr("The folder to put DWIN_SET in, a zip of it, or a card image"))
            .required();
    }

    /// Only the libraries that are too long change.
    [[nodiscard]] static Result<DwinSet> fitted(const DwinSet& original)
    {
        return importSet(original, {}).map([&](const LoadedProject& imported) {
            const CheckedProject checked =
                CheckedProject::of(imported, original.location, Oversize::Fit);
            DwinSet set = original;
            for (const LibraryAsset& library : checked.project.libraries) {
                const BankFile* built = checked.assets->find(BankFile::Kind::Library, library.name);
                const auto file = std::ranges::find(set.files, built->fileName, &SetFile::name);
                if (library.maxBanks > 0 && file != set.files.end())
                    file->contents = built->contents;
            }
            for (const Problem& problem : checked.assets->problems)
                report(
                    Diagnostic{problem.diagnostic.code, set.location, problem.diagnostic.message});
            return set;
        });
    }

    /// A DACAI has no banks, and its sets have a spare library where a DWIN needs a picture.
    void dropUnusedLibraries(Project& project) const
    {
        const auto profile =
            source.isProject() || firmware.isEmpty() ? nullptr : FirmwareProfile::of(project);
        project.libraries.removeIf([&](const LibraryAsset& library) {
            if (!profile || profile->libraries.contains(library.bank))
                return false;
            report(Diagnostic{codes::strayFile, source.path,
                              fill(Tr::tr("Library %1 was left out, since the firmware does not "
                                          "use it. With --for dacai, it stays."),
                                   library.bank)});
            return true;
        });
    }

    [[nodiscard]] Result<DwinSet> cardOf(LoadedProject loaded,
                                         std::optional<CheckedProject>& project) const
    {
        if (loaded.project.panel.isT5l()) {
            project = CheckedProject::of(loaded, source.path, Oversize::Report);
            return project->assets->set;
        }
        return (screen ? *screen : usualCardFor(loaded.project.panel, source.path))
            .and_then([&](CardFor chosen) {
                if (Clone& clone = loaded.project.panel.clone;
                    chosen != CardFor::Dacai && clone == Clone::Dacai) {
                    clone = Clone::None;
                    dropUnusedLibraries(loaded.project);
                }
                project = CheckedProject::of(loaded, source.path,
                                             fits ? Oversize::Fit : Oversize::Report);
                if (chosen == CardFor::Dacai)
                    std::erase_if(project->problems, [](const Problem& problem) {
                        return concernsBanks(problem.diagnostic) ||
                               problem.diagnostic.code.name.starts_with("font-");
                    });
                return cardFor(chosen, project->project, project->images, *project->assets);
            });
    }

    /// Nothing if it has errors, which are reported. `project` gets the one that it comes from.
    [[nodiscard]] std::optional<DwinSet> checkedSet(const Family& family,
                                                    std::optional<CheckedProject>& project) const
    {
        const bool isProject =
            source.isProject() || source.path.endsWith(projectSuffix, Qt::CaseInsensitive);
        if (isProject || !firmware.isEmpty() || screen > CardFor::Dwin ||
            &family == &dacaiFamily()) {
            auto set =
                (isProject ? loadProject(source.path) : source.import({}))
                    .and_then([&](LoadedProject loaded) {
                        return forFirmware(std::move(loaded), source.path, firmware, Fitting::Fit);
                    })
                    .and_then(
                        [&](LoadedProject loaded) { return cardOf(std::move(loaded), project); });
            if (project && report(project->diagnostics()) != ExitStatus::Done)
                return std::nullopt;
            if (!isProject)
                project.reset();
            return report(set.map([](const DwinSet&) {})) == ExitStatus::Done
                       ? std::optional(std::move(*set))
                       : std::nullopt;
        }
        auto set = source.load(family).and_then(
            [this](DwinSet loaded) { return fits ? fitted(loaded) : std::move(loaded); });
        if (report(set ? family.check(*set) : Diagnostics{set.error()}) != ExitStatus::Done)
            return std::nullopt;
        std::erase_if(set->files,
                      [&](const SetFile& file) { return !family.rules.keeps(file.name); });
        return std::move(*set);
    }

    /// Returns where it went.
    [[nodiscard]] std::optional<QString> writeFolder(const DwinSet& set,
                                                     const SetRules& rules) const
    {
        const FolderExport folder(set, output, rules);
        if (report(folder.diagnostics()) != ExitStatus::Done ||
            report(folder.write()) != ExitStatus::Done)
            return std::nullopt;
        report(folder.aboutReplacedFiles());
        return folder.setFolder();
    }

    [[nodiscard]] ExitStatus run() const
    {
        if (output == "-")
            return usageError(Tr::tr(
                "-: an export cannot go to standard output. Name a folder, a .zip or an .img."));
        const Family& family =
            source.isProject()
                ? familyOf(loadProject(source.path).value_or(LoadedProject()).project)
                : source.family();
        if (addsChecksums && family.addChecksums == nullptr)
            return usageError(Tr::tr("--crc-file: only the set of a T5L has such a file."));
        if (fits && &family != &t5uic1Family())
            return usageError(Tr::tr("--fit: only the icon libraries of a T5UIC1 can be fitted."));
        if ((screen || !firmware.isEmpty()) && &family == &t5lFamily())
            return usageError(Tr::tr("--for and --firmware are for the screens of an Ender-3 V2, "
                                     "and this set is for a T5L."));
        std::optional<CheckedProject> project;
        std::optional<DwinSet> checked = checkedSet(family, project);
        if (!checked)
            return ExitStatus::Fault;
        DwinSet& set = *checked;
        if (addsChecksums)
            family.addChecksums(set);
        const ExportForm form = formOf(output);
        const auto written = form == ExportForm::Folder ? writeFolder(set, family.rules)
                             : report(exportAsFile(set, output)) == ExitStatus::Done
                                 ? std::optional(output)
                                 : std::nullopt;
        if (!written)
            return ExitStatus::Fault;
        if (project)
            report(project->pinSlots());
        for (const QString& effect : lastingEffects(set, family.rules))
            print(effect);
        print(fill(Tr::tr("Exported to %1. To load it into the panel:"), *written));
        for (const QString& step : flashingSteps(set, form, family.rules))
            print("  " + step);
        return ExitStatus::Done;
    }
};

struct Import {
    PanelOptions panel;
    QStringList streams;
    bool fits = false;
    QString firmware;
    QString output;

    void declare(Syntax& syntax)
    {
        panel.set
            .declare(syntax, "SET",
                     Tr::tr("A DWIN_SET folder, a folder that holds one, or an archive"))
            .required();
        syntax.inputs("--stream", "STREAM", streams,
                      Tr::tr("Make a screen of what this stream shows at its end; repeatable"));
        declareFit(syntax, fits);
        declareFirmware(syntax, firmware,
                        Tr::tr("Make it a theme, with the icons named as in a printer's firmware"));
        syntax.flag("--crc", panel.options.hasCrc,
                    Tr::tr("The streams' frames carry a CRC, whatever the set's CFG file says"));
        syntax
            .output("-o,--output", "PROJECT", output,
                    Tr::tr("The .t5proj file; its images go beside it"))
            .required();
    }

    [[nodiscard]] Result<LoadedProject> importFrom(const DwinSet& set) const
    {
        std::vector<NamedCapture> captures;
        for (const QString& stream : streams) {
            auto screen = setupFor(set, Kernel::V23).and_then([&](PanelSetup setup) {
                setup.config.crc = panel.options.hasCrc ? Crc::On : setup.config.crc;
                return captureScreen(std::bind_front(readStream, stream), streamName(stream),
                                     setup);
            });
            if (!screen)
                return Failure(screen.error());
            report(screen->mistakes);
            captures.push_back({stream == "-" ? QString() : QFileInfo(stream).completeBaseName(),
                                streamName(stream), std::move(*screen)});
        }
        return importWithScreens(set, QFileInfo(output).completeBaseName(), captures);
    }

    /// The warnings then tell of the fitted libraries, and no longer of the set's.
    void fit(LoadedProject& imported) const
    {
        const CheckedProject checked = CheckedProject::of(imported, output, Oversize::Fit);
        imported.project = checked.project;
        std::erase_if(imported.warnings, [](const Diagnostic& each) {
            return each.code.name == codes::bankOverflow.name ||
                   each.code.name == codes::bankOverlap.name;
        });
        for (const Problem& problem : checked.problems) {
            if (Diagnostic fault = problem.diagnostic; fault.code == codes::iconReencoded ||
                                                       fault.code == codes::bankOverflow ||
                                                       fault.code == codes::bankOverlap) {
                fault.code.severity = Severity::Warning;
                imported.warnings.push_back(fault);
            }
        }
    }

    [[nodiscard]] ExitStatus run() const
    {
        if (!output.endsWith(projectSuffix, Qt::CaseInsensitive))
            return usageError(fill(Tr::tr("%1: a project is a .t5proj file, with its images beside "
                                          "it. Name one, such as theme/theme.t5proj."),
                                   output));
        if ((fits || !firmware.isEmpty() || !streams.isEmpty()) &&
            &panel.set.family() == &t5lFamily())
            return usageError(Tr::tr(
                "--stream, --fit and --firmware are for a T5UIC1, and this set is for a T5L."));
        auto imported = streams.isEmpty()
                            ? panel.set.import(QFileInfo(output).completeBaseName())
                            : panel.set.load().and_then(std::bind_front(&Import::importFrom, this));
        if (imported && !firmware.isEmpty())
            imported =
                FirmwareProfile::load(firmware).map([&](const FirmwareProfile::Ref& profile) {
                    nameIcons(imported->project, *profile);
                    return std::move(*imported);
                });
        if (!imported)
            return report(imported.error());
        if (fits)
            fit(*imported);
        const ExitStatus saved = saveOver(imported->project, imported->images, output);
        return saved == ExitStatus::Done ? report(imported->warnings) : saved;
    }
};

QJsonObject toJson(const Diagnostic& diagnostic)
{
    QJsonObject object{{"severity", nameOf(diagnostic.code.severity)},
                       {"code", toQString(diagnostic.code.name)},
                       {"message", diagnostic.message},
                       {"file", diagnostic.file},
                       {"count", static_cast<qint64>(diagnostic.count)}};
    if (diagnostic.offset)
        object["offset"] = static_cast<qint64>(*diagnostic.offset);
    return object;
}

struct Check {
    SetOptions subject;
    QString stream;
    QString firmware;
    bool json = false;

    void declare(Syntax& syntax)
    {
        subject
            .declare(syntax, "SET_OR_PROJECT", Tr::tr("A set, one of its files, or a .t5proj file"))
            .required();
        syntax.input("--stream", "STREAM", stream,
                     Tr::tr("Also find what this stream asks for in vain"));
        declareFirmware(syntax, firmware, Tr::tr("Also find what a printer's firmware would miss"));
        syntax.flag("--json", json,
                    Tr::tr("Also write the diagnostics to standard output as JSON"));
    }

    [[nodiscard]] Diagnostics withStream(Diagnostics found, const Result<AnyDevice>& panel) const
    {
        if (!stream.isEmpty() && panel)
            append(found,
                   checkStream(std::bind_front(readStream, stream), streamName(stream), *panel));
        return found;
    }

    [[nodiscard]] Diagnostics diagnose(const DwinSet& set, const Family& family) const
    {
        Diagnostics found = family.check(set);
        if (!firmware.isEmpty()) {
            const auto profile = FirmwareProfile::load(firmware);
            append(found,
                   profile ? checkForFirmware(set, **profile) : Diagnostics{profile.error()});
        }
        return found;
    }

    [[nodiscard]] Diagnostics diagnoseFile(const LoneSet& lone) const
    {
        Diagnostics found = diagnose(lone.set, *lone.family);
        // The pictures are in other files.
        std::erase_if(found,
                      [](const Diagnostic& each) { return each.code == codes::missingPicture; });
        for (Diagnostic& each : found)
            each.file = subject.path;
        return withStream(found, lone.family->boot(lone.set, {}));
    }

    [[nodiscard]] Diagnostics diagnoseProject() const
    {
        const auto loaded = loadProject(subject.path).and_then([this](LoadedProject read) {
            return forFirmware(std::move(read), subject.path, firmware, Fitting::AsItIs);
        });
        if (!loaded)
            return {loaded.error()};
        const CheckedProject checked = CheckedProject::of(*loaded, subject.path, Oversize::Report);
        if (checked.project.panel.isT5l())
            return stream.isEmpty() ? checked.diagnostics()
                                    : withStream(checked.diagnostics(),
                                                 t5lFamily().boot(checked.assets->set, {}));
        PanelSetup setup = setupFor(*checked.assets, checked.project.panel);
        setup.clone = checked.project.panel.clone;
        return withStream(checked.diagnostics(), AnyDevice(Panel(std::move(setup))));
    }

    [[nodiscard]] Diagnostics diagnose() const
    {
        if (const auto lone = loadAsSet(subject.path))
            return *lone ? diagnoseFile(**lone) : Diagnostics{lone->error()};
        if (subject.isProject())
            return diagnoseProject();
        const Family& family = subject.family();
        const auto set = subject.load(family);
        if (!set)
            return {set.error()};
        Diagnostics found =
            &family == &dacaiFamily() ? Diagnostics() : placeFaults(*set, subject.path);
        append(found, diagnose(*set, family));
        return withStream(found, family.boot(*set, {}));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const Diagnostics diagnostics = diagnose();
        if (json) {
            QJsonArray array;
            for (const Diagnostic& diagnostic : diagnostics)
                array.append(toJson(diagnostic));
            printJson({{"diagnostics", array}});
        }
        return report(diagnostics);
    }
};

} // namespace

void addSetCommands(CommandLine& commands)
{
    commands.add<Export>({"export", Tr::tr("Write a project's DWIN_SET for the SD card"),
                          "printer.t5proj -o card.img"});
    commands.add<Import>({"import",
                          Tr::tr("Make an editable project of a DWIN_SET, and of recorded screens"),
                          "download.zip --stream home.bin -o theme/theme.t5proj"});
    commands.add<Check>({"check", Tr::tr("Find what is wrong with a set or a project"),
                         "DWIN_SET --stream capture.bin"});
}

} // namespace t5::cli
