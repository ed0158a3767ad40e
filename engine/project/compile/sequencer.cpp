#include "engine/project/compile/sequencer.h"

#include "engine/project/compile/frame_fitting.h"
#include "engine/project/compile/repair.h"
#include "engine/project/compile/scene.h"
#include "engine/protocol/encoder.h"

namespace t5 {

Commands Sequencer::draw(Drawing drawing)
{
    m_inAreaOne.reset();
    // Animations of an earlier screen would go on drawing over this one.
    Commands commands = sequence({SwitchAnimations{0}, SetRotation{m_panel.rotation},
                                  SetBacklight{static_cast<std::uint8_t>(m_panel.backlight)}},
                                 drawing.items, m_inAreaOne);
    m_shown = std::move(drawing);
    return commands;
}

Commands Sequencer::update(Drawing drawing)
{
    if (!m_shown)
        return draw(std::move(drawing));

    std::optional<Bank> afterRedraw = m_inAreaOne;
    Commands redraw = sequence({SwitchAnimations{0}}, drawing.items, afterRedraw);
    if (const auto repair = planRepair(*m_shown, drawing)) {
        Commands commands = repair->empty() ? Commands() : sequence({}, *repair, m_inAreaOne);
        if (encode(commands).size() < encode(redraw).size()) {
            m_shown = std::move(drawing);
            return commands;
        }
    }
    m_inAreaOne = afterRedraw;
    m_shown = std::move(drawing);
    return redraw;
}

Commands Sequencer::sequence(Commands start, std::span<const DrawItem> items,
                             std::optional<Bank>& inAreaOne) const
{
    Commands commands = std::move(start);
    commands.reserve(commands.size() + items.size() + 1);
    for (const DrawItem& item : items) {
        const auto* copy = std::get_if<CopyFromArea>(&item.command);
        if (copy != nullptr && copy->source == VirtualArea::One && item.picture &&
            item.picture != inAreaOne) {
            commands.emplace_back(CachePicture{VirtualArea::One, *item.picture});
            inAreaOne = item.picture;
        }
        appendFitted(commands, item.command, Scene::font(), m_panel.screenSize(),
                     m_panel.frameCrc());
    }
    // Other kernels skip it, so the same bytes work if the project's kernel is a wrong guess.
    commands.emplace_back(Refresh{});
    return commands;
}

} // namespace t5
