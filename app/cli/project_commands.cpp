#include "app/cli/screen_options.h"
#include "engine/codegen/codegen.h"
#include "engine/design/edit/text_table.h"
#include "engine/design/file/project_file.h"
#include "engine/design/file/project_lock.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/sequencer.h"
#include "engine/t5uic1/protocol/encoder.h"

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
            .choice<CodeLanguage>("--lang", {"c", "python", "arduino", "micropython"}, language,
                                  Tr::tr("C99, Python, a library for Arduino and PlatformIO, or a "
                                         "module for MicroPython"))
            .required();
        syntax.output("-o,--output", "DIR", output, Tr::tr("The folder for the files")).required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto checked = CheckedProject::load(project);
        if (!checked)
            return report(checked.error());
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
    commands.add<Texts>({"texts", Tr::tr("Export or import a project's translations as CSV"),
                         "thermostat.t5proj -o texts.csv"});
}

} // namespace t5::cli
