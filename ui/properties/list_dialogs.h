#pragma once

// Editors for properties that are lists. Each gives nothing if the user cancels.

#include "ui/properties/field.h"

namespace t5::ui {

[[nodiscard]] std::optional<QList<MenuItem>>
editMenuItems(const QList<MenuItem>& items, const FieldContext& context, QWidget* parent);
[[nodiscard]] std::optional<QStringList> editIconList(const QStringList& icons,
                                                      const FieldContext& context, QWidget* parent);

} // namespace t5::ui
