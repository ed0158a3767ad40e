#pragma once

#include "engine/codegen/source_text.h"
#include "engine/design/assets/built_assets.h"
#include "engine/design/model/project.h"
#include "engine/diagnostics/result.h"

namespace t5 {

enum class CodeLanguage : std::uint8_t {
    C,
    Python,
    Arduino,
    MicroPython,
    /// C for SDCC and a T5L's own 8051.
    T5l51
};

/// Host code that draws the project's screens. Equal projects give equal files. `file` is the
/// project's, if it has one, and names them.
[[nodiscard]] Result<GeneratedFiles> generateCode(const Project& project, const BuiltAssets& assets,
                                                  CodeLanguage language, const QString& file,
                                                  Diagnostics* warnings = nullptr);

/// All or nothing. It never replaces a file that was not generated, and leaves one that has not
/// changed as it is, so that build tools see no change. Returns the paths that now hold the code,
/// from the folder.
[[nodiscard]] Result<QStringList> writeGenerated(const GeneratedFiles& files, const QString& folder,
                                                 Diagnostics* warnings = nullptr);

} // namespace t5
