#pragma once

#include "engine/codegen/vocabulary.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

/// Turns the page's primitives into the items that the runtimes draw. False if it has more
/// animations than the panel has slots.
[[nodiscard]] bool buildItems(const Page& page, const Scene& scene, Vocabulary& words,
                              Firmware& firmware, FirmwareScreen& screen);

} // namespace t5
