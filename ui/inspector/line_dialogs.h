#pragma once

#include "engine/link/panel/endpoint.h"
#include "engine/link/panel/timed_panel.h"
#include "engine/link/serial_port.h"

class QWidget;

namespace t5::ui {

// Each asks how to reach a live line, starting from `baud`. Nothing if the user cancels.

struct StandInSettings {
    EndpointAddress address;
    Realism realism;
};

struct WatchSettings {
    EndpointAddress host;
    /// Empty for only listening.
    QString panelPort;
};

[[nodiscard]] std::optional<StandInSettings> askHowToStandIn(QWidget* parent, int baud);
[[nodiscard]] std::optional<WatchSettings> askWhatToWatch(QWidget* parent, int baud);
[[nodiscard]] std::optional<PortSettings> askWhichPanel(QWidget* parent, int baud);

} // namespace t5::ui
