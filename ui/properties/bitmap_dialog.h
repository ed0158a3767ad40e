#pragma once

#include "ui/properties/field.h"

namespace t5::ui {

/// A pixel editor. Nothing if the user cancels.
[[nodiscard]] std::optional<Bitmap> editBitmap(const Bitmap& bitmap, const FieldContext& context,
                                               QWidget* parent);

} // namespace t5::ui
