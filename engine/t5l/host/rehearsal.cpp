#include "engine/t5l/host/rehearsal.h"

namespace t5::t5l {

void Rehearsal::show(const PlayPosition& position)
{
    // The finger can have gone to another part of a list, which the position does not tell.
    const int page = pageFor(*m_build, position);
    const bool moves = m_written.empty() || page != pageFor(*m_build, m_position);
    m_position = position;
    write(moves ? page : noPage);
}

Heard Rehearsal::touch(TouchPhase phase, Point point)
{
    m_panel.operate(m_panel.touch(phase, point));
    // One of the panel's own controls can lead to a page that is no screen.
    const auto& pages = m_build->pages;
    const auto shown = std::ranges::find(pages, m_panel.page(), &PanelPage::number);
    Heard heard = hear(*m_build, m_panel.takeReplies(),
                       shown != pages.end() ? static_cast<int>(shown - pages.begin())
                                            : pageFor(*m_build, m_position),
                       m_position.state);
    if (heard.position.page != m_position.page)
        heard.position.state.focus = 0;
    m_position = heard.position;
    write(heard.page);
    return heard;
}

void Rehearsal::write(int page)
{
    const Writes before = std::exchange(m_written, writesFor(*m_build, m_position));
    for (const Bytes& frame : framesFor(changesFrom(before, m_written), m_build->numberOf(page),
                                        m_build->project.panel.frameCrc()))
        m_panel.feed(frame);
    std::ignore = m_panel.takeReplies();
}

} // namespace t5::t5l
