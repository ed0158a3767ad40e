#pragma once

#include "ui/editors/editor.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {

[[nodiscard]] Editor* makeEditor(CardPart part, Document& document, Scope scope);

/// Its title and its sign.
[[nodiscard]] ActionSpec specOf(CardPart part);

} // namespace t5::ui
