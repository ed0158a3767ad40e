#pragma once

#include "engine/values/bytes.h"

#include <QString>

#include <optional>

namespace t5 {

/// What a file is and what to do about it, if it is a usual result of a failed download or of
/// renaming an image.
[[nodiscard]] std::optional<QString> explainMistakenFile(ByteView contents);

} // namespace t5
