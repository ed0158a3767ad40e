#pragma once

#include "ui/editors/editor.h"
#include "ui/t5l/set_document.h"

namespace t5::ui {

// The editors of a T5L's card.
[[nodiscard]] Editor* makeIconEditor(SetDocument& document, Scope scope);
[[nodiscard]] Editor* makePictureEditor(SetDocument& document);
[[nodiscard]] Editor* makeConfigForm(SetDocument& document, Scope scope);
[[nodiscard]] Editor* makeCardEditor(SetDocument& document);
[[nodiscard]] Editor* makeSoundEditor(SetDocument& document, Scope scope);
[[nodiscard]] Editor* makeNetworkForm(SetDocument& document);

} // namespace t5::ui
