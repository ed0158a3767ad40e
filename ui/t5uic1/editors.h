#pragma once

#include "ui/editors/editor.h"

namespace t5::ui {

// The editors that both families have, for a project's T5UIC1 card.
[[nodiscard]] Editor* makeIconEditor(Document& document, Scope scope);
[[nodiscard]] Editor* makePictureEditor(Document& document, Scope scope);
[[nodiscard]] Editor* makeConfigForm(Document& document, Scope scope);

} // namespace t5::ui
