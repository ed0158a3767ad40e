#pragma once

#include "engine/text/text_decoding.h"

class QWidget;

namespace t5::ui {

/// For a text file that is not Unicode. It shows how the file reads in each encoding.
[[nodiscard]] std::optional<CodePage> askForEncoding(QWidget* parent, const QString& path);

} // namespace t5::ui
