#pragma once

#include "engine/link/serial_port.h"

namespace t5::t5l {

/// Sends frames that write variables, each when the panel has confirmed the one before.
[[nodiscard]] Result<> sendWrites(const PortSettings& settings, const std::vector<Bytes>& frames);

} // namespace t5::t5l
