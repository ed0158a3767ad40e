#pragma once

#include "engine/t5l/formats/values.h"

#include <QDateTime>

namespace t5::t5l {

/// The words below 1000, through which the host works the panel itself.
namespace system {

inline constexpr Vp reset{0x0004};
inline constexpr Vp programUpdate{0x0006};
inline constexpr Vp norFlash{0x0008};
inline constexpr Vp version{0x000F};
inline constexpr Vp clock{0x0010};
inline constexpr Vp currentPage{0x0014};
inline constexpr Vp touchStatus{0x0016};
inline constexpr Vp currentBacklight{0x0031};
inline constexpr Vp analogInputs{0x0032};
inline constexpr Vp resolution{0x007A};
inline constexpr Vp configuration{0x0080};
inline constexpr Vp backlight{0x0082};
inline constexpr Vp pageSwitch{0x0084};
inline constexpr Vp pwmSetup{0x0086};
inline constexpr Vp pwmHighTime{0x0092};
inline constexpr Vp setClock{0x009C};
inline constexpr Vp sound{0x00A0};
inline constexpr Vp externalFlash{0x00AA};
inline constexpr Vp touchAccess{0x00B0};
inline constexpr Vp touchSimulation{0x00D4};
inline constexpr Vp pointer{0x00D8};
inline constexpr Vp memoryCheck{0x00E0};
inline constexpr Vp bitmapExport{0x00E2};
inline constexpr Vp soundStream{0x00F0};
inline constexpr Vp painting{0x00F4};
inline constexpr Vp curveStatus{0x0300};
inline constexpr Vp curveWrite{0x0310};
inline constexpr Vp network{0x0400};
inline constexpr Vp remoteUpgrade{0x0438};
inline constexpr Vp lastUpload{0x0F00};
inline constexpr Vp firstUserVariable{0x1000};

/// What `externalFlash` writes at a time, and what `memoryCheck` counts in.
inline constexpr std::size_t flashBlockBytes = std::size_t{32} * 1024;
inline constexpr std::size_t checkedUnitBytes = 4096;

} // namespace system

/// "page-switch". Empty for an address at which none starts.
[[nodiscard]] QString systemVariableName(Vp vp);

/// Invalid while the words hold no date.
[[nodiscard]] QDateTime clockIn(const Ram& ram);
[[nodiscard]] Bytes clockBytes(const QDateTime& time);

/// Each curve keeps its last values in a ring of its own.
struct CurveBuffer {
    static constexpr int channels = 8;
    static constexpr int capacity = 0x800;
    int channel = 0;

    void add(Ram& ram, std::uint16_t value) const;
    [[nodiscard]] int length(const Ram& ram) const;
    /// 0 is the newest.
    [[nodiscard]] std::uint16_t valueAt(const Ram& ram, int age) const;
};

/// Carries out what the host has put at 0310.
void writeCurves(Ram& ram);

} // namespace t5::t5l
