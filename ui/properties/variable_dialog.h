#pragma once

#include "ui/properties/field.h"

namespace t5::ui {

/// Asks for a variable that suits the field. Adding and binding it are one undo step.
void bindNewVariable(const FieldContext& context, QWidget* parent);

} // namespace t5::ui
