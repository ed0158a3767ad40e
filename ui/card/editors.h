#pragma once

#include "ui/card/editor.h"
#include "ui/common/widgets.h"

namespace t5::ui {

[[nodiscard]] Editor* makeEditor(CardPart part, Document& document, Scope scope);

/// Its title and its sign.
[[nodiscard]] ActionSpec specOf(CardPart part);

} // namespace t5::ui
