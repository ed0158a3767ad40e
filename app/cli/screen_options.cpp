#include "app/cli/screen_options.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/compile/drawing.h"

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

} // namespace

void ScreenOptions::declare(Syntax& syntax)
{
    declareProject(syntax, project);
    syntax.text("--screen", "NAME", screen.name, Tr::tr("The screen to draw")).required();
    syntax.assignments("--var", screen.variables, Tr::tr("A variable's value; repeatable"));
    syntax.text("--language", "L", language, Tr::tr("One of the project's languages"));
    syntax.integer("--knob", "N", screen.knob, 0, INT_MAX,
                   Tr::tr("The button or menu row that is selected, from 0"));
}

void declareProject(Syntax& syntax, QString& project)
{
    syntax.input("PROJECT", "", project, Tr::tr("A .t5proj file")).required();
}

namespace {

/// Nothing after an error, which is reported.
std::optional<PlayPosition> positionFor(const CheckedProject& checked, const ScreenChoice& choice,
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
    const Drawing drawing =
        drawPage(project.page(screen), Scene(project, checked.assets->catalog, *state));
    if (choice.knob > 0 && std::cmp_greater_equal(choice.knob, drawing.stops.size())) {
        report(Diagnostic{codes::valueInvalid, checked.path,
                          fill(Tr::tr("The screen \"%1\" has %2 buttons and menu rows. Give the "
                                      "knob a lower number."),
                               choice.name, drawing.stops.size())});
        return std::nullopt;
    }
    if (project.panel.isT5l() && report(checked.diagnostics(screen)) != ExitStatus::Done)
        return std::nullopt;
    return PlayPosition{screen, *state};
}

} // namespace

std::optional<std::vector<Bytes>>
t5lFramesFor(const CheckedProject& checked, const ScreenOptions& target, const ScreenChoice& from)
{
    const auto position = positionFor(checked, target.screen, target.language);
    const auto before = position && !from.name.isEmpty()
                            ? positionFor(checked, from, target.language)
                            : std::nullopt;
    const auto build = t5l::Build::in(*checked.assets);
    if (!position || (!before && !from.name.isEmpty()))
        return std::nullopt;
    // An error on another screen can leave the design without a set.
    if (!build->card) {
        report(checked.diagnostics());
        return std::nullopt;
    }
    const int page = t5l::pageFor(*build, *position);
    return t5l::framesFor(t5l::changesFrom(before ? t5l::writesFor(*build, *before) : t5l::Writes(),
                                           t5l::writesFor(*build, *position)),
                          before && t5l::pageFor(*build, *before) == page ? t5l::noPage
                                                                          : build->numberOf(page),
                          checked.project.panel.frameCrc());
}

std::optional<Drawing> drawScreen(const CheckedProject& checked, const ScreenChoice& choice,
                                  const QString& language)
{
    const auto position = positionFor(checked, choice, language);
    if (!position)
        return std::nullopt;
    const PageRef screen = position->page;
    Drawing drawing = drawPage(checked.project.page(screen),
                               Scene(checked.project, checked.assets->catalog, position->state));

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

} // namespace t5::cli
