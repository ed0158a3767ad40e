#pragma once

#include "engine/diagnostics/codes.h"

namespace t5::t5l {

namespace codes {

using namespace t5::codes;

inline constexpr DiagnosticCode iclCorrupt{"icl-corrupt", Severity::Error};
inline constexpr DiagnosticCode iclChecksum{"icl-checksum", Severity::Error};
inline constexpr DiagnosticCode layoutCorrupt{"layout-corrupt", Severity::Error};
inline constexpr DiagnosticCode slotOverlap{"slot-overlap", Severity::Error};
/// One that a set came with. People flash such sets as they are.
inline constexpr DiagnosticCode oldSlotOverlap{slotOverlap.name, Severity::Warning};
inline constexpr DiagnosticCode slotOverflow{"slot-overflow", Severity::Warning};
inline constexpr DiagnosticCode missingFont{"missing-font", Severity::Warning};
inline constexpr DiagnosticCode missingPage{"missing-page", Severity::Warning};
inline constexpr DiagnosticCode pageSize{"page-size", Severity::Warning};
inline constexpr DiagnosticCode variableOverlap{"variable-overlap", Severity::Warning};
inline constexpr DiagnosticCode touchOverlap{"touch-overlap", Severity::Warning};
inline constexpr DiagnosticCode notEmulated{"not-emulated", Severity::Warning};
inline constexpr DiagnosticCode programInvalid{"program-invalid", Severity::Error};
inline constexpr DiagnosticCode programNotRun{"program-not-run", Severity::Warning};
inline constexpr DiagnosticCode programFault{"program-fault", Severity::Warning};
inline constexpr DiagnosticCode mapInvalid{"map-invalid", Severity::Error};
inline constexpr DiagnosticCode waeCorrupt{"wae-corrupt", Severity::Error};
/// The rest of its set works without it.
inline constexpr DiagnosticCode waeOfASet{waeCorrupt.name, Severity::Warning};
inline constexpr DiagnosticCode soundInvalid{"sound-invalid", Severity::Error};
inline constexpr DiagnosticCode networkInvalid{"network-invalid", Severity::Warning};
inline constexpr DiagnosticCode pwmOutput{"pwm-output", Severity::Note};
inline constexpr DiagnosticCode addressInvalid{"address-invalid", Severity::Error};
inline constexpr DiagnosticCode addressesSaved{"addresses-saved", Severity::Note};
inline constexpr DiagnosticCode addressesUnsaved{"addresses-unsaved", Severity::Warning};
inline constexpr DiagnosticCode flashFull{"flash-full", Severity::Error};
inline constexpr DiagnosticCode familyLimit{"family-limit", Severity::Warning};
inline constexpr DiagnosticCode needsHost{"needs-host", Severity::Warning};
inline constexpr DiagnosticCode familyNote{"family-note", Severity::Note};
inline constexpr DiagnosticCode unknownFile{"unknown-file", Severity::Note};
inline constexpr DiagnosticCode guessBackgrounds{"guess-backgrounds", Severity::Note};
inline constexpr DiagnosticCode guessControl{"guess-control", Severity::Note};
inline constexpr DiagnosticCode guessCrcFile{"guess-crc-file", Severity::Note};
inline constexpr DiagnosticCode guessLayoutFlags{"guess-layout-flags", Severity::Note};

} // namespace codes

} // namespace t5::t5l
