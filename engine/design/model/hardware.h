#pragma once

// What a design can say about its panel, and the limits that it keeps to.

#include "engine/fonts/font_size.h"
#include "engine/fonts/qr_tables.h"
#include "engine/panel/dwin_set.h"
#include "engine/panel/line.h"
#include "engine/pixels/blend.h"

#include <array>
#include <optional>
#include <string_view>

namespace t5 {

/// The glass that the controller drives: byte 05 of the CFG file.
enum class PanelModel : std::uint8_t {};

struct PanelModelInfo {
    /// As the glass lies, before any rotation.
    Size size;
    std::string_view part;
};

inline constexpr std::array<PanelModelInfo, 9> panelModels{{
    {{480, 272}, "DMT48270C043"},
    {{240, 320}, "DMT32240C028 (old LCD)"},
    {{320, 240}, "DMT32240C035"},
    {{240, 320}, "DMT32240C028"},
    {{320, 480}, "DMT48320C035"},
    {{240, 320}, "DMT32240C024 (EWTN)"},
    {{320, 480}, "DMT48320C035 (IPS)"},
    {{240, 320}, "DMT32240C024 (IPS)"},
    {{240, 320}, "DMT32240C020 (IPS)"},
}};

[[nodiscard]] constexpr Size physicalSize(PanelModel model)
{
    return panelModels.at(static_cast<std::size_t>(model)).size;
}

/// The first model with glass of this size.
[[nodiscard]] constexpr std::optional<PanelModel> modelOfSize(Size size)
{
    for (std::size_t i = 0; i < panelModels.size(); ++i) {
        if (panelModels[i].size == size)
            return static_cast<PanelModel>(i);
    }
    return std::nullopt;
}

/// The panel's own firmware.
enum class Kernel : std::uint8_t {
    /// Has every command of the guide, and shows drawing at once.
    V23,
    /// The 2019 kernel in the Ender-3 V2. Shows drawing only on `Refresh`.
    Ender
};

[[nodiscard]] inline bool isKernelName(const QString& file)
{
    return file.startsWith("T5UIC1", Qt::CaseInsensitive) &&
           file.endsWith(".BIN", Qt::CaseInsensitive);
}

/// The Ender kernel predates CRC, and ignores the request for it.
[[nodiscard]] constexpr Crc effectiveCrc(Kernel kernel, Crc requested)
{
    return kernel == Kernel::Ender ? Crc::Off : requested;
}

/// One of the 32 KB parts of the picture memory.
enum class Bank : std::uint8_t {};
inline constexpr int bankCount = 16;
inline constexpr std::size_t bankBytes = 32768;

[[nodiscard]] constexpr int number(Bank bank)
{
    return static_cast<int>(bank);
}

/// They may run past the last bank, which the checks report.
[[nodiscard]] constexpr BankRange banksFor(int first, std::size_t bytes)
{
    return {first, first + static_cast<int>((std::max<std::size_t>(bytes, 1) - 1) / bankBytes)};
}

/// The panel's baud rate is this clock divided by a whole number from 1 to 1023.
inline constexpr int baudClock = 7'833'600;
inline constexpr int maxBaudDivisor = 1023;
inline constexpr int minBaud = baudClock / maxBaudDivisor;

/// Real files have 16.
inline constexpr std::int64_t maxConfigBytes = 1024;

/// The divisor that comes nearest to `baud`.
[[nodiscard]] constexpr std::uint16_t baudDivisorFor(int baud)
{
    baud = std::clamp(baud, minBaud, baudClock);
    return static_cast<std::uint16_t>(std::min((baudClock + baud / 2) / baud, maxBaudDivisor));
}

enum class CpuClock : std::uint8_t { Mhz250, Mhz400 };

inline constexpr int animationSlotCount = 16;
inline constexpr int maxBlockSize = 15;
inline constexpr int maxBitmapWidth = 480;
inline constexpr int maxNumberDigits = 20;
/// A QR code has 45 modules a side, and the panel adds a spare row and column.
inline constexpr int qrBoxModules = 46;
inline constexpr Size ean13Box{222, 94};
inline constexpr std::size_t ean13DataDigits = 12;
inline constexpr int iconSlotCount = 256;

} // namespace t5
