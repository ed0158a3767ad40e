#pragma once

#include "engine/design/model/panel_settings.h"
#include "engine/t5uic1/compile/drawing.h"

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
    /// What the panel holds out of sight.
    struct Stock {
        std::optional<Bank> inAreaOne;
        QByteArray inSram;
    };

    /// `stock` is as it is before, and becomes as it is after.
    [[nodiscard]] Commands sequence(Commands start, std::span<const DrawItem> items,
                                    Stock& stock) const;

    PanelSettings m_panel;
    std::optional<Drawing> m_shown;
    Stock m_stock;
};

} // namespace t5
