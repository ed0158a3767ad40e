#include "engine/t5uic1/check/screen_check.h"

#include "engine/design/check/model_check.h"
#include "engine/design/elements/ean13_shape.h"
#include "engine/design/elements/qr_code_shape.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/model/structure.h"
#include "engine/t5uic1/check/code_scanner.h"
#include "engine/t5uic1/compile/draw_list.h"
#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/emulator/clones.h"

namespace t5 {
namespace {

class ScreenChecker {
public:
    ScreenChecker(const Project& project, const BuiltAssets& assets, Problems& problems)
        : m_project(project), m_allVisible(withAllVisible(project)), m_assets(assets),
          m_problems(problems)
    {
    }

    void check(PageRef ref)
    {
        m_page = ref;
        m_state = {};
        m_seen.clear();
        const Scene scene(m_project, m_assets.catalog, m_state);
        const Drawing drawing = drawPage(m_project.page(ref), scene);
        for (const ElementProblem& problem : drawing.problems)
            report(problem);
        if (m_isPastLimit)
            return;
        checkAnimations(drawing);
        checkCodes(scene, drawing);
        // Primitives hold for every language.
        const Scene allVisible(m_allVisible, m_assets.catalog, m_state);
        Lowering lowering(allVisible, Lowering::Extent::Shown);
        lowering.add(m_allVisible.page(ref).elements);
        for (const QString& language : m_project.languages) {
            m_state = {.language = language == m_project.languages.front() ? QString() : language,
                       .drawsAllRows = true};
            if (!m_isPastLimit)
                checkLayout(lowering);
        }
    }

    /// Checking on would take as long as the limit is there to prevent.
    [[nodiscard]] bool isPastLimit() const { return m_isPastLimit; }

private:
    void report(const ElementProblem& problem)
    {
        m_isPastLimit = m_isPastLimit || problem.code == codes::limitExceeded;
        if (m_seen.emplace(problem.element, problem.message).second)
            m_problems.push_back({{problem.code, {}, problem.message},
                                  {m_page, problem.element, {}, m_state.language}});
    }

    /// Errors here may come from elements that never show together.
    void reportWarnings(const Drawing& drawing)
    {
        for (const ElementProblem& problem : drawing.problems) {
            if (problem.code.severity != Severity::Error || problem.code == codes::limitExceeded)
                report(problem);
        }
    }

    void checkLayout(const Lowering& lowering)
    {
        const Scene scene(m_allVisible, m_assets.catalog, m_state);
        const Page& page = m_allVisible.page(m_page);
        for (const ElementProblem& problem : offScreenProblems(page, scene))
            report(problem);

        DrawList list(scene, scene.color(page.background));
        list.drawing.problems = lowering.problems;
        list.drawing.items.reserve(m_itemCount);
        list.run(lowering.primitives);
        const Drawing& drawing = list.drawing;
        m_itemCount = drawing.items.size();
        reportWarnings(drawing);
        if (m_state.language.isEmpty())
            m_commandCount += drawing.commandCount;
        if (m_commandCount > maxParts && !m_isPastLimit) {
            m_isPastLimit = true;
            m_problems.push_back(
                {{codes::limitExceeded,
                  {},
                  fill(Tr::tr("With this, the screens take more than the limit of %1 commands. Use "
                              "icons or pictures instead, or split the project."),
                       maxParts)},
                 {m_page}});
        }
        for (const DrawItem& item : drawing.items) {
            if (const auto fault = cloneFault(m_project.panel.clone, item.command))
                report({item.element, codes::cloneCommand, *fault});
        }
    }

    void checkAnimations(const Drawing& drawing)
    {
        std::vector<Rect> animated;
        for (const DrawItem& item : drawing.items) {
            if (std::ranges::any_of(
                    animated, [&](Rect area) { return !area.intersected(item.area).isEmpty(); })) {
                report({item.element, codes::underAnimation,
                        Tr::tr("An animation below it will draw over it with its next frame. Move "
                               "the two apart.")});
            }
            if (std::holds_alternative<SetAnimation>(item.command))
                animated.push_back(item.area);
        }
    }

    void checkCodes(const Scene& scene, const Drawing& drawing)
    {
        bool isDrawn = false;
        forEachShown(
            m_project.page(m_page).elements, scene, {},
            [&](const Element& element, ElementId owner) {
                const auto* qr = element.shape.as<QrCodeShape>();
                const auto* ean = element.shape.as<Ean13Shape>();
                if (qr == nullptr && ean == nullptr)
                    return;
                if (!m_preview)
                    m_preview.emplace(m_assets, m_project.panel);
                if (!std::exchange(isDrawn, true))
                    m_preview->draw(drawing);
                const auto scanned = scanCode(m_preview->screen(), element.shape.bounds(scene));
                if (!scanned || !scanned->startsWith(qr != nullptr ? qr->content : ean->digits)) {
                    report({owner, codes::codeUnreadable,
                            Tr::tr("The code cannot be scanned from the preview. Keep it whole and "
                                   "uncovered, with a quiet zone, and make its modules larger.")});
                }
            });
    }

    const Project& m_project;
    const Project m_allVisible;
    const BuiltAssets& m_assets;
    Problems& m_problems;
    std::optional<Preview> m_preview;
    std::int64_t m_commandCount = 0;
    /// Of the last drawing, which the next is likely to have too.
    std::size_t m_itemCount = 0;
    bool m_isPastLimit = false;

    PageRef m_page;
    ScreenState m_state;
    std::set<std::pair<ElementId, QString>> m_seen;
};

} // namespace

void checkScreens(const Project& project, const BuiltAssets& assets, Problems& problems)
{
    for (const QString& fault : cloneFaults(project.panel))
        problems.push_back({{codes::cloneCommand, {}, fault}});
    ScreenChecker checker(project, assets, problems);
    for (qsizetype i = 0; i < project.screens.size() && !checker.isPastLimit(); ++i)
        checker.check({PageRef::Kind::Screen, i});
}

} // namespace t5
