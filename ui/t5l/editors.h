#pragma once

#include "ui/editors/editor.h"
#include "ui/t5l/set_document.h"

namespace t5::ui {

// The editors that both families have, for a T5L set.
[[nodiscard]] Editor* makeIconEditor(SetDocument& document, Scope scope);
[[nodiscard]] Editor* makePictureEditor(SetDocument& document);
[[nodiscard]] Editor* makeConfigForm(SetDocument& document, Scope scope);
[[nodiscard]] QWidget* makeCardMap(SetDocument& document);

} // namespace t5::ui
