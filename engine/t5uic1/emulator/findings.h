#pragma once

#include "engine/diagnostics/diagnostic.h"

#include <array>
#include <bitset>

namespace t5 {

/// What the emulator has to say about a stream.
enum class Finding : std::uint8_t {
    // The host made a mistake. These are warnings.
    StrayBytes,
    UnfinishedFrame,
    FrameOverrun,
    FrameTooLong,
    FrameTooShort,
    ExtraBytes,
    BadValue,
    OutOfRange,
    UnknownOpcode,
    ForeignOpcode,
    ReplyFromHost,
    KernelLacksCommand,
    CrcMismatch,
    MemoryRange,
    MissingPicture,
    UnusablePicture,
    WrongPictureSize,
    MissingIcon,
    UnusableIcon,
    OddWidthIcon,
    MissingSramIcon,
    NumberOverflow,
    LoneLeadByte,
    NotGb2312,
    Utf8Text,
    BrokenQrTables,
    NeverRefreshed,
    MissingLibrary,

    // So are these, which rest on the reports of those who own a look-alike.
    DacaiSlantedLine,
    DacaiRotation,
    DacaiBacklight,
    DacaiEdge,
    DacaiIgnores,
    TjcPoints,
    TjcFont,
    SynwitQrCode,

    // The stream depends on behaviour that nobody has seen on a panel. These are notes.
    GuessRefresh,
    GuessCrc,
    GuessSramLastByte,
    GuessErasedFlash,
    GuessRotationKeepsPixels,
    GuessReversedCorners,
    GuessLineSteps,
    GuessProportionalText,
    GuessControlCodes,
    GuessWideScaling,
    GuessTextClipping,
    GuessShortFont,
    GuessMinusSign,
    GuessBigDigits,
    GuessEnhancedFilter,
    GuessIconAdvance,
    GuessCacheAreaZero,
    GuessLoadOrder,
    GuessAnimation,
    GuessQrBox,
    GuessEan13Box,
    GuessDacai,
};

inline constexpr std::size_t findingCount = static_cast<std::size_t>(Finding::GuessDacai) + 1;

using FindingSet = std::bitset<findingCount>;

/// The numbers that tell one case of a finding from another, such as a bank and an icon.
struct FindingDetail {
    int first = 0;
    int second = 0;

    bool operator==(const FindingDetail&) const = default;
};

[[nodiscard]] DiagnosticCode codeOf(Finding finding);
[[nodiscard]] QString messageOf(Finding finding, FindingDetail detail);

} // namespace t5
