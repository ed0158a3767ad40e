#pragma once
#include "engine/t5uic1/emulator/panel.h"

namespace t5 {

/// Frames to write in one go.
struct Burst {
    Bytes bytes;
    /// From when they are written until the panel has dealt with them.
    Duration duration{};
};

/// Cuts a stream into bursts such that the panel is never sent more while it is still busy.
///
/// Nobody knows the size of its receive buffer, and it has no flow control. `model` is an emulator
/// in the real panel's state, which gives the processing times. It is fed the stream.
[[nodiscard]] std::vector<Burst> pace(ByteView stream, Panel& model, int baud);

} // namespace t5
