#include "engine/t5l/compile/navigation.h"

#include "engine/design/primitives/player.h"

namespace t5::t5l {
namespace {

class Navigator {
public:
    Navigator(const Project& project, const std::vector<const Leaves*>& screens)
        : m_project(project), m_screens(screens), m_pages(screens.size())
    {
    }

    std::optional<std::vector<PanelPage>> run()
    {
        for (const bool popups : {false, true}) {
            for (qsizetype screen = 0; screen < m_project.screens.size(); ++screen) {
                const Page& page = m_project.screens.at(screen);
                if (popups && page.popup.isOn)
                    opened(screen, static_cast<int>(usualGroundOf(page, m_project)));
                else if (!popups && !page.popup.isOn && !m_reached.contains(screen))
                    pageFor(screen, 0, noPage);
                for (; m_linked < m_order.size() && m_pages.size() <= mostPages; ++m_linked)
                    link(m_order[m_linked]);
            }
        }
        return m_pages.size() <= mostPages ? std::optional(std::move(m_pages)) : std::nullopt;
    }

private:
    [[nodiscard]] PanelPage& at(int page) { return m_pages.at(static_cast<std::size_t>(page)); }
    [[nodiscard]] const Leaves& leavesOf(qsizetype screen) const
    {
        return *m_screens.at(static_cast<std::size_t>(screen));
    }
    [[nodiscard]] bool isPopup(qsizetype screen) const
    {
        return m_project.screens.at(screen).popup.isOn;
    }

    int pageFor(qsizetype screen, int part, int back)
    {
        const auto [known, isNew] =
            m_numbers.emplace(std::tuple(screen, part, back),
                              m_reached.contains(screen) ? std::ssize(m_pages) : screen);
        if (isNew) {
            m_pages.resize(std::max(m_pages.size(), static_cast<std::size_t>(known->second) + 1));
            at(known->second) = {screen, part, back};
            m_reached.insert(screen);
            m_order.push_back(known->second);
        }
        return known->second;
    }

    /// One pop-up takes the place of another. A screen on the way back is returned to, so that the
    /// ways end.
    int opened(qsizetype screen, int from)
    {
        from = isPopup(at(from).screen) ? at(from).back : from;
        for (int earlier = from; earlier != noPage; earlier = at(earlier).back) {
            if (at(earlier).screen == screen)
                return earlier;
        }
        const bool leadsBack =
            isPopup(screen) || std::ranges::any_of(leavesOf(screen).stops, [](const Stop& stop) {
                return stop.action.goesBack;
            });
        return pageFor(screen, 0, leadsBack ? from : noPage);
    }

    void link(int number)
    {
        PanelPage page = at(number);
        for (const Stop& stop : leavesOf(page.screen).stops) {
            const qsizetype target = indexOfName(m_project.screens, stop.action.link);
            page.links.push_back(stop.action.goesBack ? page.back
                                 : target >= 0        ? opened(target, number)
                                                      : noPage);
        }
        if (page.part > 0)
            page.previous = pageFor(page.screen, page.part - 1, page.back);
        if (page.part + 1 < leavesOf(page.screen).parts)
            page.next = pageFor(page.screen, page.part + 1, page.back);
        at(number) = std::move(page);
    }

    const Project& m_project;
    const std::vector<const Leaves*>& m_screens;
    std::vector<PanelPage> m_pages;
    std::map<std::tuple<qsizetype, int, int>, int> m_numbers;
    std::set<qsizetype> m_reached;
    std::vector<int> m_order;
    std::size_t m_linked = 0;
};

} // namespace

std::optional<std::vector<PanelPage>> pagesFor(const Project& project,
                                               const std::vector<const Leaves*>& screens)
{
    return Navigator(project, screens).run();
}

} // namespace t5::t5l
