#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/diagnostics/result.h"
#include "engine/panel/device.h"

#include <functional>

namespace t5 {

/// Passes a stream to its argument, a chunk at a time.
using StreamSource = std::function<Result<>(const std::function<void(ByteView)>&)>;

/// The mistakes that a host makes with a panel that has this set, such as asking for icons that it
/// lacks. The emulator's guesses are not the set's, and are left out.
[[nodiscard]] Diagnostics checkStream(const StreamSource& stream, const QString& name,
                                      AnyDevice panel,
                                      const Progress& progress = Progress::unwatched());

} // namespace t5
