#pragma once

#include "ui/properties/field.h"

namespace t5::ui {

/// For a list of records or of icons.
[[nodiscard]] Field makeListField(const FieldContext& context);

} // namespace t5::ui
