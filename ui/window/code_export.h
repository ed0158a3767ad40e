#pragma once

#include "engine/codegen/codegen.h"

class QWidget;

namespace t5::ui {

/// Asks for the language and the folder, writes the code, and says what was written.
void generateCodeInteractively(const Project& project, const BuiltAssets& assets,
                               const QString& file, const QString& startFolder, QWidget* parent);

} // namespace t5::ui
