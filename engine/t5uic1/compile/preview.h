#pragma once

#include "engine/t5uic1/compile/asset_builder.h"
#include "engine/t5uic1/compile/sequencer.h"
#include "engine/t5uic1/emulator/panel.h"

namespace t5 {

/// A panel that has loaded the project's SD card.
[[nodiscard]] PanelSetup setupFor(const BuiltAssets& assets, const PanelSettings& settings);

/// What it takes to draw a screen.
struct DrawingCost {
    std::size_t bytes = 0;
    Duration wireTime{};
    Duration panelTime{};
};

/// An emulated panel that is sent the same bytes as a real one, and has the same SD card.
class Preview {
public:
    Preview(const BuiltAssets& assets, const PanelSettings& settings);

    /// Sends the whole drawing.
    DrawingCost draw(Drawing drawing);
    /// What differs from the last drawing, for the caller to feed to the panel at its own pace.
    [[nodiscard]] Bytes updateBytes(Drawing drawing);

    [[nodiscard]] Panel& panel() { return m_panel; }
    [[nodiscard]] const Surface& screen() const { return m_panel.screen(); }

private:
    int m_baud;
    Sequencer m_sequencer;
    Panel m_panel;
};

} // namespace t5
