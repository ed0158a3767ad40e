#pragma once

#include "ui/document/document.h"

#include <QIcon>

namespace t5::ui {

/// A picture or an icon as the panel has it, or an error sign if it could not be built.
[[nodiscard]] QIcon thumbnailOf(const Document& document, const Item& image);

/// Keeps its colours in a selected row.
[[nodiscard]] QIcon thumbnailOf(const QImage& image);

} // namespace t5::ui
