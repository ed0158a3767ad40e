#include "app/cli/screen_options.h"
#include "engine/codegen/codegen.h"
#include "engine/design/check/model_check.h"
#include "engine/design/edit/conversion.h"
#include "engine/design/edit/text_table.h"
#include "engine/design/file/project_file.h"
#include "engine/design/file/project_lock.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/build.h"
#include "engine/t5uic1/compile/sequencer.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/text/csv.h"

#include <QDir>

namespace t5::cli {
namespace {

struct Screens {
    QString project;

    void declare(Syntax& syntax) { declareProject(syntax, project); }

    [[nodiscard]] ExitStatus run() const
    {
        const auto loaded = loadProject(project);
        if (!loaded)
            return report(loaded.error());
        for (const Page& screen : loaded->project.screens)
            print(screen.name);
        return report(loaded->warnings);
    }
};

struct Compile {
    ScreenOptions target;
    ScreenChoice from;
    QString output;

    void declare(Syntax& syntax)
    {
        target.declare(syntax);
        const Option isUpdate = syntax.text("--from", "NAME", from.name,
                                            Tr::tr("Write only the update from this screen"));
        syntax
            .assignments("--from-var", from.variables,
                         Tr::tr("A variable's value before the update; repeatable"))
            .needs(isUpdate);
        syntax
            .integer("--from-knob", "N", from.knob, 0, INT_MAX,
                     Tr::tr("What was selected before the update"))
            .needs(isUpdate);
        syntax
            .output("-o,--output", "STREAM", output, Tr::tr("The raw bytes; - is standard output"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto checked = CheckedProject::load(target.project);
        if (!checked)
            return report(checked.error());
        if (checked->project.panel.isT5l()) {
            const auto frames = t5lFramesFor(*checked, target, from);
            Bytes stream;
            for (const Bytes& frame : frames.value_or(std::vector<Bytes>()))
                append(stream, frame);
            return frames ? report(writeOutputs({{output, stream}})) : ExitStatus::Fault;
        }
        Sequencer sequencer(checked->project.panel);
        if (!from.name.isEmpty()) {
            auto before = drawScreen(*checked, from, target.language);
            if (!before)
                return ExitStatus::Fault;
            std::ignore = sequencer.draw(std::move(*before));
        }
        auto drawing = drawScreen(*checked, target.screen, target.language);
        if (!drawing)
            return ExitStatus::Fault;
        const Commands commands = sequencer.update(std::move(*drawing));
        return report(
            writeOutputs({{output, encode(commands, checked->project.panel.frameCrc())}}));
    }
};

struct Codegen {
    QString project;
    CodeLanguage language = CodeLanguage::C;
    QString output;

    void declare(Syntax& syntax)
    {
        declareProject(syntax, project);
        syntax
            .choice<CodeLanguage>(
                "--lang", {"c", "python", "arduino", "micropython", "t5l51"}, language,
                Tr::tr("C99, Python, a library for Arduino and PlatformIO, a module for "
                       "MicroPython, or an SDCC project for a T5L's own 8051"))
            .required();
        syntax.output("-o,--output", "DIR", output, Tr::tr("The folder for the files")).required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto checked = CheckedProject::load(project);
        if (!checked)
            return report(checked.error());
        // The program is yet to be built from this code.
        std::erase_if(checked->problems, [](const Problem& problem) {
            return problem.diagnostic.code == t5l::codes::programInvalid;
        });
        if (report(checked->diagnostics()) != ExitStatus::Done)
            return ExitStatus::Fault;
        Diagnostics warnings;
        const auto written =
            generateCode(checked->project, *checked->assets, language, project, &warnings)
                .and_then([&](const GeneratedFiles& files) {
                    return writeGenerated(files, output, &warnings);
                });
        report(warnings);
        if (!written)
            return report(written.error());
        for (const QString& path : *written)
            print(QDir(output).filePath(path));
        return report(checked->pinSlots());
    }
};

struct Convert {
    QString project;
    PanelFamily family = PanelFamily::T5l;
    std::optional<Size> size;
    QString output;

    void declare(Syntax& syntax)
    {
        declareProject(syntax, project);
        syntax
            .choice<PanelFamily>("--family", {"t5uic1", "t5l"}, family,
                                 Tr::tr("The family of the new panel"))
            .required();
        const auto takeSize = [this](const QString& text) {
            const QStringList sides = text.toLower().split('x');
            size = {sides.value(0).toInt(), sides.value(1).toInt()};
            return sides.size() == 2 && !size->isEmpty();
        };
        syntax.parsed("--size", "WxH", Tr::tr("a size such as 800x480"), takeSize,
                      Tr::tr("Scale the layout to this screen, as the viewer sees it"));
        syntax
            .output("-o,--output", "PROJECT", output,
                    Tr::tr("The .t5proj file; its images go beside it"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        if (!output.endsWith(projectSuffix, Qt::CaseInsensitive))
            return usageError(fill(Tr::tr("%1: a project is a .t5proj file, with its images beside "
                                          "it. Name one, such as theme/theme.t5proj."),
                                   output));
        auto loaded = loadProject(project);
        auto made = loaded.and_then([&](const LoadedProject& each) {
            return converted(each.project, each.images, family,
                             size.value_or(each.project.panel.screenSize()), project);
        });
        if (!made)
            return report(made.error());
        report(loaded->warnings);
        t5l::settleAddresses(*made);
        return saveOver(*made, loaded->images, output);
    }
};

struct Addresses {
    QString project;
    QString output = "-";

    void declare(Syntax& syntax)
    {
        declareProject(syntax, project);
        syntax.output("-o,--output", "CSV", output, Tr::tr("The table (default: standard output)"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto checked = CheckedProject::load(project);
        if (!checked)
            return report(checked.error());
        const auto build = t5l::Build::in(*checked->assets);
        if (!build)
            return report(Diagnostic{
                codes::valueInvalid, project,
                Tr::tr(
                    "It is for a T5UIC1, whose variables have no addresses. Convert it first.")});
        Problems faults;
        t5l::checkAddresses(build->project, faults);
        if (report(spelledOut(inOrder(faults, project), build->project)) != ExitStatus::Done ||
            report(writeOutputs({{output, formatCsv(t5l::addressTable(build->project),
                                                    CsvCells::TextsAndNumbers)}})) !=
                ExitStatus::Done)
            return ExitStatus::Fault;
        return report(checked->pinSlots());
    }
};

struct Texts {
    QString project;
    QString table;
    std::optional<CodePage> legacy;
    QString output;

    void declare(Syntax& syntax)
    {
        declareProject(syntax, project);
        Syntax direction = syntax.group(Tr::tr("Direction"), 2);
        direction.text("--import", "CSV", table,
                       Tr::tr("Take in these translations, and save the project"));
        direction.output("-o,--output", "CSV", output,
                         Tr::tr("Write the table; - is standard output"));
        syntax.parsed(
            "--encoding", "NAME", Tr::tr("an encoding such as Windows-1252 or GBK"),
            [this](const QString& name) {
                legacy = codePageNamed(name);
                return legacy || name.startsWith("utf", Qt::CaseInsensitive);
            },
            Tr::tr("Of a table that is not in UTF-8 or UTF-16, such as Windows-1252 or GBK"));
    }

    [[nodiscard]] Result<> importInto(LoadedProject& loaded) const
    {
        const auto lock = ProjectLock::acquire(project);
        if (!lock)
            return Failure(lock.error());
        const Project before = loaded.project;
        auto imported = importTextTable(loaded.project, table, legacy);
        if (!imported && imported.error().code == codes::textEncoding && !legacy)
            imported.error().message +=
                ' ' +
                Tr::tr("Or name its encoding, as in --encoding Windows-1252 or --encoding GBK.");
        if (!imported)
            return Failure(imported.error());
        report(*imported);
        if (loaded.project == before)
            return {};
        return saveProject(loaded.project, loaded.images, project).map([](const Project&) {});
    }

    [[nodiscard]] ExitStatus run() const
    {
        auto loaded = loadProject(project);
        if (!loaded)
            return report(loaded.error());
        if (!table.isEmpty() && report(importInto(*loaded)) != ExitStatus::Done)
            return ExitStatus::Fault;
        return output.isEmpty()
                   ? ExitStatus::Done
                   : report(writeOutputs({{output, exportTextTable(loaded->project)}}));
    }
};

} // namespace

void addProjectCommands(CommandLine& commands)
{
    commands.add<Screens>({"screens", Tr::tr("List a project's screens"), "printer.t5proj"});
    commands.add<Compile>({"compile", Tr::tr("Write the commands that draw a screen"),
                           "printer.t5proj --screen Home --var nozzle=210 -o home.bin"});
    commands.add<Codegen>({"codegen", Tr::tr("Write host code that draws a project's screens"),
                           "printer.t5proj --lang c -o firmware/ui"});
    commands.add<Convert>({"convert", Tr::tr("Make a project for another family or size of panel"),
                           "printer.t5proj --family t5l --size 480x800 -o touch/touch.t5proj"});
    commands.add<Addresses>({"addresses",
                             Tr::tr("List the addresses of a T5L project's variables as CSV"),
                             "touch.t5proj -o variables.csv"});
    commands.add<Texts>({"texts", Tr::tr("Export or import a project's translations as CSV"),
                         "thermostat.t5proj -o texts.csv"});
}

} // namespace t5::cli
