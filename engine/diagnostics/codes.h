#pragma once

// The diagnostic codes for files, sets, projects and ports. Those for streams are the emulator's.

#include "engine/diagnostics/diagnostic.h"

namespace t5::codes {

// Files
inline constexpr DiagnosticCode readFailed{"read-failed", Severity::Error};
inline constexpr DiagnosticCode writeFailed{"write-failed", Severity::Error};
inline constexpr DiagnosticCode limitExceeded{"limit-exceeded", Severity::Error};
inline constexpr DiagnosticCode textEncoding{"text-encoding", Severity::Error};
inline constexpr DiagnosticCode hexInvalid{"hex-invalid", Severity::Error};
inline constexpr DiagnosticCode csvInvalid{"csv-invalid", Severity::Error};
inline constexpr DiagnosticCode imageInvalid{"image-invalid", Severity::Error};
inline constexpr DiagnosticCode archiveInvalid{"archive-invalid", Severity::Error};
inline constexpr DiagnosticCode imageLink{"image-link", Severity::Warning};
inline constexpr DiagnosticCode cancelled{"cancelled", Severity::Error};

// Sets
inline constexpr DiagnosticCode setNotFound{"set-not-found", Severity::Error};
inline constexpr DiagnosticCode foreignPanel{"foreign-panel", Severity::Error};
inline constexpr DiagnosticCode bankOverlap{"bank-overlap", Severity::Error};
inline constexpr DiagnosticCode bankOverflow{"bank-overflow", Severity::Error};
inline constexpr DiagnosticCode jpegCorrupt{"jpeg-corrupt", Severity::Error};
inline constexpr DiagnosticCode jpegTooLarge{"jpeg-too-large", Severity::Error};
inline constexpr DiagnosticCode jpegProgressive{"jpeg-progressive", Severity::Error};
inline constexpr DiagnosticCode jpegSampling{"jpeg-sampling", Severity::Error};
inline constexpr DiagnosticCode pictureSize{"picture-size", Severity::Error};
inline constexpr DiagnosticCode icoCorrupt{"ico-corrupt", Severity::Error};
inline constexpr DiagnosticCode fontInvalid{"font-invalid", Severity::Error};
inline constexpr DiagnosticCode cfgInvalid{"cfg-invalid", Severity::Error};
inline constexpr DiagnosticCode pictureNotJpeg{"picture-not-jpeg", Severity::Error};
inline constexpr DiagnosticCode iconNotJpeg{"icon-not-jpeg", Severity::Warning};
inline constexpr DiagnosticCode jpegUnusual{"jpeg-unusual", Severity::Warning};
inline constexpr DiagnosticCode fontDigits{"font-digits", Severity::Warning};
inline constexpr DiagnosticCode setPlace{"set-place", Severity::Warning};
inline constexpr DiagnosticCode iconOddWidth{"icon-odd-width", Severity::Warning};
inline constexpr DiagnosticCode fontQrTables{"font-qr-tables", Severity::Warning};
inline constexpr DiagnosticCode cfgCalibration{"cfg-calibration", Severity::Warning};
inline constexpr DiagnosticCode strayFile{"stray-file", Severity::Warning};
inline constexpr DiagnosticCode foreignFile{"foreign-file", Severity::Warning};
inline constexpr DiagnosticCode iconReencoded{"icon-reencoded", Severity::Warning};
inline constexpr DiagnosticCode iconScaled{"icon-scaled", Severity::Warning};
inline constexpr DiagnosticCode importChanged{"import-changed", Severity::Warning};
inline constexpr DiagnosticCode cardFormat{"card-format", Severity::Warning};
inline constexpr DiagnosticCode cfgBaud{"cfg-baud", Severity::Warning};
inline constexpr DiagnosticCode otherSets{"other-sets", Severity::Note};
inline constexpr DiagnosticCode otherFiles{"other-files", Severity::Note};
inline constexpr DiagnosticCode guesses{"guesses", Severity::Note};
inline constexpr DiagnosticCode kernelFile{"kernel-file", Severity::Note};

// Projects
inline constexpr DiagnosticCode projectInvalid{"project-invalid", Severity::Error};
inline constexpr DiagnosticCode projectTooNew{"project-too-new", Severity::Error};
inline constexpr DiagnosticCode projectLocked{"project-locked", Severity::Error};
inline constexpr DiagnosticCode unknownScreen{"unknown-screen", Severity::Error};
inline constexpr DiagnosticCode missingAsset{"missing-asset", Severity::Error};
inline constexpr DiagnosticCode unknownName{"unknown-name", Severity::Error};
inline constexpr DiagnosticCode valueInvalid{"value-invalid", Severity::Error};
inline constexpr DiagnosticCode elementInvalid{"element-invalid", Severity::Error};
inline constexpr DiagnosticCode captureMismatch{"capture-mismatch", Severity::Error};
inline constexpr DiagnosticCode codegenRange{"codegen-range", Severity::Error};
inline constexpr DiagnosticCode codegenKept{"codegen-kept", Severity::Warning};
inline constexpr DiagnosticCode codegenAvr{"codegen-avr", Severity::Warning};
inline constexpr DiagnosticCode bankMoved{"bank-moved", Severity::Warning};
inline constexpr DiagnosticCode captureInexact{"capture-inexact", Severity::Warning};
inline constexpr DiagnosticCode offScreen{"off-screen", Severity::Warning};
inline constexpr DiagnosticCode textOverflow{"text-overflow", Severity::Warning};
inline constexpr DiagnosticCode textUnshaped{"text-unshaped", Severity::Warning};
inline constexpr DiagnosticCode textInvisible{"text-invisible", Severity::Warning};
inline constexpr DiagnosticCode missingTypeface{"missing-typeface", Severity::Warning};
inline constexpr DiagnosticCode codeUnreadable{"code-unreadable", Severity::Warning};
inline constexpr DiagnosticCode cloneCommand{"clone-command", Severity::Warning};
inline constexpr DiagnosticCode missingGlyph{"missing-glyph", Severity::Warning};
inline constexpr DiagnosticCode fontSlotsFull{"font-slots-full", Severity::Warning};
inline constexpr DiagnosticCode fontSlotsUnsaved{"font-slots-unsaved", Severity::Warning};
inline constexpr DiagnosticCode numberOverflow{"number-overflow", Severity::Warning};
inline constexpr DiagnosticCode kernelCrc{"kernel-crc", Severity::Warning};
inline constexpr DiagnosticCode unusedText{"unused-text", Severity::Warning};
inline constexpr DiagnosticCode unknownField{"unknown-field", Severity::Warning};
inline constexpr DiagnosticCode underAnimation{"under-animation", Severity::Warning};
inline constexpr DiagnosticCode rangeReversed{"range-reversed", Severity::Warning};
inline constexpr DiagnosticCode fontSlotsSaved{"font-slots-saved", Severity::Note};
inline constexpr DiagnosticCode languageAdded{"language-added", Severity::Note};
inline constexpr DiagnosticCode firmwareInvalid{"firmware-invalid", Severity::Error};
inline constexpr DiagnosticCode missingLibrary{"missing-library", Severity::Error};
inline constexpr DiagnosticCode zicoCorrupt{"zico-corrupt", Severity::Error};
inline constexpr DiagnosticCode missingIcon{"missing-icon", Severity::Warning};
inline constexpr DiagnosticCode missingPicture{"missing-picture", Severity::Warning};
inline constexpr DiagnosticCode iconSize{"icon-size", Severity::Warning};
inline constexpr DiagnosticCode kernelFallback{"kernel-fallback", Severity::Note};

// Ports
inline constexpr DiagnosticCode portUnavailable{"port-unavailable", Severity::Error};
inline constexpr DiagnosticCode portSilent{"port-silent", Severity::Error};
inline constexpr DiagnosticCode portLost{"port-lost", Severity::Error};
inline constexpr DiagnosticCode portCrc{"port-crc", Severity::Error};
inline constexpr DiagnosticCode touchInvalid{"touch-invalid", Severity::Warning};
inline constexpr DiagnosticCode portUnconfirmed{"port-unconfirmed", Severity::Warning};

} // namespace t5::codes
