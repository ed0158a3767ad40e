#include "engine/t5uic1/compile/sequencer.h"

#include "engine/t5uic1/compile/frame_fitting.h"
#include "engine/t5uic1/compile/repair.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/t5uic1/protocol/memory_transfer.h"
#include "engine/values/qt_bytes.h"

namespace t5 {

Commands Sequencer::draw(Drawing drawing)
{
    m_stock = {};
    m_shown = std::move(drawing);
    // Animations of an earlier screen would go on drawing over this one.
    return sequence({SwitchAnimations{0}, SetRotation{m_panel.rotation},
                     SetBacklight{static_cast<std::uint8_t>(m_panel.backlight)}},
                    m_shown->items, m_stock);
}

Commands Sequencer::update(Drawing drawing)
{
    if (!m_shown)
        return draw(std::move(drawing));

    const auto repair = planRepair(*m_shown, drawing);
    m_shown = std::move(drawing);
    Stock afterRedraw = m_stock;
    Commands repairing = repair && !repair->empty() ? sequence({}, *repair, m_stock) : Commands();
    const std::size_t repairBytes = encode(repairing).size();
    // No item takes fewer bytes than this, which spares working out the redraw for a small change.
    constexpr std::size_t shortestDrawingFrame = 8;
    if (repair && repairBytes < m_shown->items.size() * shortestDrawingFrame)
        return repairing;

    Commands redrawing = sequence({SwitchAnimations{0}}, m_shown->items, afterRedraw);
    if (repair && repairBytes < encode(redrawing).size())
        return repairing;
    m_stock = afterRedraw;
    return redrawing;
}

Commands Sequencer::sequence(Commands start, std::span<const DrawItem> items, Stock& stock) const
{
    Commands commands = std::move(start);
    commands.reserve(commands.size() + items.size() + 1);
    for (const DrawItem& item : items) {
        const auto* copy = std::get_if<CopyFromArea>(&item.command);
        if (copy != nullptr && copy->source == VirtualArea::One && item.picture &&
            item.picture != stock.inAreaOne) {
            commands.emplace_back(CachePicture{VirtualArea::One, *item.picture});
            stock.inAreaOne = item.picture;
        }
        if (!item.sentJpeg.isEmpty() && std::exchange(stock.inSram, item.sentJpeg) != item.sentJpeg)
            std::ranges::move(writesFor(Memory::Sram, 0, viewOf(item.sentJpeg), m_panel.frameCrc()),
                              std::back_inserter(commands));
        appendFitted(commands, item.command, *m_shown->font, m_panel.screenSize(),
                     m_panel.frameCrc());
    }
    // Other kernels skip it, so the same bytes work if the project's kernel is a wrong guess.
    commands.emplace_back(Refresh{});
    return commands;
}

} // namespace t5
