#pragma once

#include "engine/t5uic1/host/panel_port.h"

namespace t5 {

/// What the replies of a connected screen say about its make, as a sentence or two. All that it
/// sends is the rotation of an Ender-3 V2, which lasts until the power goes.
[[nodiscard]] Result<QString> identifyScreen(PanelPort& port);

} // namespace t5
