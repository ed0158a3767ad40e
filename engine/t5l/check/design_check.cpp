#include "engine/t5l/check/design_check.h"

#include "engine/design/check/model_check.h"
#include "engine/t5l/check/set_check.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/build.h"

#include <QFileInfo>

namespace t5::t5l {
namespace {

void checkCard(const Project& project, const BuiltAssets& assets, const Build& build,
               Problems& problems)
{
    const Card& kept = *build.pixels.kept;
    if (const Size size = kept.screenSize();
        kept.libraries.contains(kept.config.backgroundSlot()) && isImported(project) &&
        Size{std::max(size.width, 128), std::max(size.height, 128)} != project.panel.size)
        problems.push_back({{codes::pageSize,
                             {},
                             fill(Tr::tr("The panel is %1, but the imported backgrounds are "
                                         "%2, and their icons and fonts keep their sizes too. "
                                         "Replace them, or change the panel back."),
                                  project.panel.size, size)}});
    for (const auto& [diagnostic, page] :
         findProblems(assets.set, build.pixels.kept->set, *build.card)) {
        const auto owner = std::ranges::find(build.pages, page, &PanelPage::number);
        const qsizetype screen =
            owner != build.pages.end() ? owner->screen : project.screens.size();
        QString message = diagnostic.message;
        if (const QString lead = fill(Tr::tr("Page %1: %2"), page.value_or(0), QString());
            owner != build.pages.end() && message.startsWith(lead))
            message.remove(0, lead.size());
        if (const QString name = QFileInfo(diagnostic.file).fileName();
            !page && std::ranges::count(assets.set.files, name, &SetFile::name) > 0)
            message.prepend(name + ": ");
        problems.push_back({{diagnostic.code, {}, message},
                            screen < project.screens.size()
                                ? Place{PageRef{PageRef::Kind::Screen, screen}}
                                : Place()});
    }
}

} // namespace

Problems checkDesign(const Project& project, const BuiltAssets& assets, const QString& file)
{
    // A screen can have several pages, which all report the same.
    Problems problems;
    for (const Problem& problem : assets.problems) {
        if (std::ranges::find(problems, problem) == problems.end())
            problems.push_back(problem);
    }
    checkModel(project, problems);
    Project settled = withAllVisible(project);
    settleAddresses(settled);
    checkAddresses(settled, problems);
    const int baud = Config::baudClock /
                     std::max(1, (Config::baudClock + project.panel.baud / 2) / project.panel.baud);
    if (std::abs(baud - project.panel.baud) * 50 > project.panel.baud)
        problems.push_back({{codes::familyLimit,
                             {},
                             fill(Tr::tr("The nearest rate of a T5L is %1 baud, which is too far "
                                         "off. Choose a usual one, such as 115200."),
                                  baud)}});

    const ScreenState initial;
    for (qsizetype screen = 0; screen < project.screens.size(); ++screen) {
        for (const ElementProblem& problem :
             offScreenProblems(settled.screens.at(screen), Scene(settled, assets.catalog, initial)))
            problems.push_back({{problem.code, {}, problem.message},
                                {PageRef{PageRef::Kind::Screen, screen}, problem.element}});
    }
    if (const auto build = Build::in(assets); build && build->card)
        checkCard(project, assets, *build, problems);
    return inOrder(std::move(problems), file);
}

} // namespace t5::t5l
