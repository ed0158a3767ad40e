#pragma once

#include "engine/project/compile/drawing.h"
#include "engine/project/model/panel_settings.h"

namespace t5 {

using Commands = std::vector<Command>;

/// Turns drawings into the commands for one panel, and keeps track of what that panel then holds.
/// Every command fits one frame.
class Sequencer {
public:
    explicit Sequencer(PanelSettings panel) : m_panel(std::move(panel)) {}

    /// Draws it whatever the panel showed before.
    [[nodiscard]] Commands draw(Drawing drawing);
    /// Leads from the last drawing to this one. It is never longer than `draw()`, and is empty if
    /// nothing changed.
    [[nodiscard]] Commands update(Drawing drawing);

private:
    /// `inAreaOne` is the picture in virtual area 1, before and after.
    [[nodiscard]] Commands sequence(Commands start, std::span<const DrawItem> items,
                                    std::optional<Bank>& inAreaOne) const;

    PanelSettings m_panel;
    std::optional<Drawing> m_shown;
    std::optional<Bank> m_inAreaOne;
};

} // namespace t5
