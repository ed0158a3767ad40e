#pragma once

// The hardware settings in T5UIC1.CFG.

#include "engine/assets/panel_model.h"
#include "engine/core/bytes.h"
#include "engine/protocol/types.h"
#include "engine/support/result.h"

namespace t5 {

/// The panel's baud rate is this clock divided by a whole number from 1 to 1023.
inline constexpr int baudClock = 7'833'600;
inline constexpr int maxBaudDivisor = 1023;
inline constexpr int minBaud = baudClock / maxBaudDivisor;

/// Real files have 16.
inline constexpr std::int64_t maxConfigBytes = 1024;

/// The divisor that comes nearest to `baud`.
[[nodiscard]] std::uint16_t baudDivisorFor(int baud);

/// The usual rate that gives this divisor, or else the exact one.
[[nodiscard]] int nominalBaud(std::uint16_t divisor);

/// How far the panel's real rate is from `baud`, in per cent.
[[nodiscard]] double baudError(int baud);
/// Past this, a serial link starts to lose bytes.
inline constexpr double tolerableBaudError = 2.0;

struct PanelConfig {
    PanelModel model{};
    Rotation rotation = Rotation::Deg0;
    CpuClock clock = CpuClock::Mhz400;
    /// If not, the panel starts black with its backlight off.
    bool showsBootPicture = true;
    Crc crc = Crc::Off;
    std::uint16_t baudDivisor = 68;
    /// Ruins the baud rate unless a calibration signal is on the port while the card is read.
    bool calibratesClock = false;
    /// From kernel V2.3 on, `model` is ignored without this.
    bool appliesModel = false;
    /// The file with the bits above cleared, so that writing it again loses nothing.
    Bytes otherBits = Bytes(16);

    [[nodiscard]] int baud() const { return baudClock / baudDivisor; }
    bool operator==(const PanelConfig&) const = default;
};

[[nodiscard]] Result<PanelConfig> readPanelConfig(ByteView contents, const QString& file);
[[nodiscard]] Bytes writePanelConfig(const PanelConfig& config);

/// What clock calibration does, for a user who is about to ask for it.
[[nodiscard]] QString calibrationWarning();

/// The warning for a file that asks for it.
[[nodiscard]] Diagnostic startsCalibration(const QString& file);

/// The warning for a rate that the panel cannot come close enough to, if this is one.
[[nodiscard]] std::optional<Diagnostic> baudFault(int baud, const QString& file);

} // namespace t5
