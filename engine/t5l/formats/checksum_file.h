#pragma once

#include "engine/panel/dwin_set.h"

namespace t5::t5l {

/// Adds a T5*.CRC file, with which the panel checks its flash after loading, or renews the one that
/// is there.
///
/// DWIN's guide gives only the polynomial. This takes the usual CRC-32 over the whole slots, with
/// FF after each file, and stores it low byte first.
void addChecksumFile(DwinSet& set);

} // namespace t5::t5l
