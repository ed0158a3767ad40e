#include "app/cli/checked_project.h"
#include "app/cli/console.h"
#include "engine/bundle/folder_export.h"
#include "engine/link/sender.h"
#include "engine/project/compile/draw_list.h"
#include "engine/project/file/project_file.h"
#include "engine/project/preview.h"
#include "engine/protocol/encoder.h"

#include <QEventLoop>

namespace t5::cli {
namespace {

Result<ScreenState> stateFor(const CheckedProject& checked, const ScreenChoice& choice,
                             const QString& language)
{
    const Project& project = checked.project;
    if (!language.isEmpty() && !project.languages.contains(language)) {
        return fail(codes::unknownName, checked.path,
                    fill(Tr::tr("It has no language \"%1\". Choose one of: %2."), language,
                         project.languages.join(", ")));
    }
    ScreenState state{.language = language, .focus = choice.knob};
    for (const QString& assignment : choice.variables) {
        const QString name = assignment.section('=', 0, 0);
        const QString text = assignment.section('=', 1);
        const Variable* variable = findNamed(project.variables, name);
        if (variable == nullptr) {
            return fail(codes::unknownName, checked.path,
                        fill(Tr::tr("It has no variable \"%1\". Its variables are: %2."), name,
                             namesOf(project.variables).join(", ")));
        }
        const auto value = variable->parse(text);
        if (!value) {
            return fail(
                codes::valueInvalid, checked.path,
                fill(Tr::tr("The value \"%1\" for %2 %3."), text, name, variable->expectation()));
        }
        state.values[name] = *value;
    }
    return state;
}

/// Reports what is wrong, and gives nothing if that includes an error.
std::optional<Drawing> drawScreen(const CheckedProject& checked, const ScreenChoice& choice,
                                  const QString& language)
{
    const Project& project = checked.project;
    PageRef screen{PageRef::Kind::Screen, indexOfName(project.screens, choice.name)};
    // An accent can be typed as one character and saved as two.
    for (const auto form : {QString::NormalizationForm_C, QString::NormalizationForm_D}) {
        if (screen.index < 0)
            screen.index = indexOfName(project.screens, choice.name.normalized(form));
    }
    if (screen.index < 0) {
        report(Diagnostic{codes::unknownScreen, checked.path,
                          fill(Tr::tr("It has no screen \"%1\". Choose one of: %2."), choice.name,
                               namesOf(project.screens).join(", "))});
        return std::nullopt;
    }
    const auto state = stateFor(checked, choice, language);
    if (!state) {
        report(state.error());
        return std::nullopt;
    }
    Drawing drawing =
        drawPage(project.page(screen), Scene(project, checked.assets->catalog, *state));

    if (choice.knob > 0 && std::cmp_greater_equal(choice.knob, drawing.stops.size())) {
        report(Diagnostic{codes::valueInvalid, checked.path,
                          fill(Tr::tr("The screen \"%1\" has %2 buttons and menu rows. Give the "
                                      "knob a lower number."),
                               choice.name, drawing.stops.size())});
        return std::nullopt;
    }

    // These values may have problems that the initial ones do not.
    CheckedProject inThisState = checked;
    for (const ElementProblem& found : drawing.problems) {
        const auto isKnown = [&](const Problem& known) {
            return known.place.element == found.element &&
                   known.diagnostic.message == found.message;
        };
        if (std::ranges::none_of(checked.problems, isKnown))
            inThisState.problems.push_back(
                {{found.code, checked.path, found.message}, {screen, found.element}});
    }
    if (report(inThisState.diagnostics(screen)) != ExitStatus::Done)
        return std::nullopt;
    return drawing;
}

} // namespace

ExitStatus screens(const QString& project)
{
    const auto loaded = loadProject(project);
    if (!loaded)
        return report(loaded.error());
    for (const Page& screen : loaded->project.screens)
        print(screen.name);
    return report(loaded->warnings);
}

ExitStatus compile(const CompileOptions& options)
{
    const auto checked = CheckedProject::load(options.target.project);
    if (!checked)
        return report(checked.error());
    Sequencer sequencer(checked->project.panel);
    if (options.from) {
        auto before = drawScreen(*checked, *options.from, options.target.language);
        if (!before)
            return ExitStatus::Fault;
        std::ignore = sequencer.draw(std::move(*before));
    }
    auto drawing = drawScreen(*checked, options.target.screen, options.target.language);
    if (!drawing)
        return ExitStatus::Fault;
    const Commands commands = sequencer.update(std::move(*drawing));
    return report(
        writeOutputs({{options.output, encode(commands, checked->project.panel.frameCrc())}}));
}

ExitStatus exportProject(const QString& project, const QString& output)
{
    if (output == "-" || output.endsWith(".zip", Qt::CaseInsensitive) ||
        output.endsWith(".img", Qt::CaseInsensitive))
        return usageError(
            fill(Tr::tr("%1: this version exports to a folder only. Name a folder."), output));
    const auto checked = CheckedProject::load(project);
    if (!checked)
        return report(checked.error());
    if (report(checked->diagnostics()) != ExitStatus::Done)
        return ExitStatus::Fault;

    const FolderExport folder(checked->assets->set, output);
    if (report(folder.diagnostics()) != ExitStatus::Done ||
        report(folder.write()) != ExitStatus::Done)
        return ExitStatus::Fault;
    for (const QString& name : folder.foreignFilesReplaced()) {
        report(Diagnostic{
            codes::foreignFile, folder.setFolder() + '/' + name,
            Tr::tr("A file of this name that was not from an earlier export has been replaced.")});
    }
    print(fill(Tr::tr("Exported to %1. To load it into the panel:"), folder.setFolder()));
    int number = 0;
    for (const QString& step : flashingSteps())
        print(fill("  %1. %2", ++number, step));
    return ExitStatus::Done;
}

ExitStatus push(const ScreenOptions& options, const QString& port, std::optional<int> baud)
{
    const auto checked = CheckedProject::load(options.project);
    if (!checked)
        return report(checked.error());
    auto drawing = drawScreen(*checked, options.screen, options.language);
    if (!drawing)
        return ExitStatus::Fault;

    const PanelSettings& panel = checked->project.panel;
    const PortSettings settings{port, baud.value_or(panel.baud), panel.frameCrc()};
    Sender sender(settings, burstsFor(std::move(*drawing), *checked->assets, panel, settings.baud));
    QEventLoop loop;
    QObject::connect(&sender, &Sender::finished, &loop, [&loop](const Diagnostics& diagnostics) {
        loop.exit(static_cast<int>(report(diagnostics)));
    });
    sender.start();
    return static_cast<ExitStatus>(loop.exec());
}

} // namespace t5::cli
