#pragma once

#include "ui/editors/editor.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {

/// Whether the project's family has an editor for it.
[[nodiscard]] bool hasEditor(CardPart part, const Project& project);
[[nodiscard]] QWidget* makeEditor(CardPart part, Document& document, Scope scope);

/// Its title and its sign.
[[nodiscard]] ActionSpec specOf(CardPart part);

} // namespace t5::ui
