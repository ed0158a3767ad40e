#pragma once

#include "engine/t5uic1/import/capture/mark.h"

namespace t5 {

/// Joins what firmware draws a piece at a time: strips of one box, and the points or segments of
/// one curve. Highlights that were switched on and off again go. The pixels stay the same.
void mergeMarks(Marks& marks);

} // namespace t5
