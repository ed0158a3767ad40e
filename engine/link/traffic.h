#pragma once

#include "engine/diagnostics/codes.h"
#include "engine/panel/dialect.h"
#include "engine/values/bytes.h"

namespace t5 {

namespace codes {
// Besides those for ports that every part of the program knows.
inline constexpr DiagnosticCode portNoisy{"port-noisy", Severity::Warning};
inline constexpr DiagnosticCode panelRestarted{"panel-restarted", Severity::Note};
inline constexpr DiagnosticCode panelFlooded{"panel-flooded", Severity::Warning};
inline constexpr DiagnosticCode uploadFailed{"upload-failed", Severity::Error};
inline constexpr DiagnosticCode needsCard{"needs-card", Severity::Note};
inline constexpr DiagnosticCode noRecord{"no-record", Severity::Note};
} // namespace codes

} // namespace t5
