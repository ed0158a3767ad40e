#pragma once

#include "engine/codegen/source_text.h"

namespace t5 {

/// Python that uses only what the parts before it define.
struct ModulePart {
    QString name;
    QString source;
};

/// MicroPython has no `typing`, and its compiler would spend the heap on annotations.
[[nodiscard]] QString withoutTypes(QString source);

/// A file for each part, since compiling them in one would take a board's heap, and before them the
/// module that users import.
[[nodiscard]] GeneratedFiles boardModule(const QString& name, const QString& family,
                                         const std::vector<ModulePart>& parts);

/// A line for each row of the font, which is small enough to read on a board.
[[nodiscard]] QString gb2312Lines();

} // namespace t5
