#pragma once

#include "engine/t5uic1/import/capture/mark.h"

namespace t5 {

/// Remembers the texts, numbers and icons on the screen, to tell which the firmware keeps
/// rewriting.
class FieldHistory {
public:
    /// Sets the mark's `isRewritten` and `states`.
    void note(Mark& mark);
    /// What comes to lie there next belongs to another page or row.
    void forget(Rect area);

private:
    Marks m_fields;
};

} // namespace t5
