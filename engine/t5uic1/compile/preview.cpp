#include "engine/t5uic1/compile/preview.h"

#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/protocol/encoder.h"

namespace t5 {

PanelSetup setupFor(const BuiltAssets& assets, const PanelSettings& settings)
{
    // The builder writes the CFG and the font itself, so reading them cannot fail.
    PanelSetup setup = setupFor(assets.set, settings.kernel).value();
    // A card without a CFG file is for a panel that has these settings already.
    setup.config = configOf(settings);
    return setup;
}

Preview::Preview(const BuiltAssets& assets, const PanelSettings& settings)
    : m_baud(configOf(settings).baud()), m_sequencer(settings), m_panel(setupFor(assets, settings))
{
}

DrawingCost Preview::draw(Drawing drawing)
{
    const Duration before = m_panel.busyTime();
    const Bytes stream = encode(m_sequencer.draw(std::move(drawing)), m_panel.crc());
    m_panel.feed(stream);
    std::ignore = m_panel.takeReplies();
    return {stream.size(), transferTime(stream.size(), m_baud), m_panel.busyTime() - before};
}

Bytes Preview::updateBytes(Drawing drawing)
{
    return encode(m_sequencer.update(std::move(drawing)), m_panel.crc());
}

} // namespace t5
