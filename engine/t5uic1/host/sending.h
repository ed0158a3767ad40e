#pragma once

#include "engine/t5uic1/host/panel_port.h"
#include "engine/t5uic1/protocol/memory_transfer.h"

namespace t5 {

/// Sends a stream to a connected panel, paced by `model`, an emulator in that panel's state. A
/// handshake at the end shows that the panel got there; without it there is a warning.
[[nodiscard]] Diagnostics sendStream(PanelPort& port, ByteView stream, Panel& model,
                                     Progress& progress = Progress::unwatched());

} // namespace t5
