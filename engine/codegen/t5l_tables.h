#pragma once

#include "engine/codegen/vocabulary.h"

namespace t5 {

/// What a T5L's host has to know of the set that was built: the words that it keeps right, and the
/// pages and keys. False if the assets hold no such set.
[[nodiscard]] bool buildT5lTables(const BuiltAssets& assets, Vocabulary& words, Firmware& firmware);

} // namespace t5
