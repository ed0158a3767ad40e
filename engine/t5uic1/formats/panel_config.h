#pragma once

// The hardware settings in T5UIC1.CFG.

#include "engine/design/model/project.h"
#include "engine/diagnostics/result.h"

namespace t5 {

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

[[nodiscard]] PanelConfig configOf(const PanelSettings& panel);
[[nodiscard]] PanelConfig configOf(const Project& project);
void setConfig(Project& project, const PanelConfig& settings);

/// What clock calibration does, for a user who is about to ask for it.
[[nodiscard]] QString calibrationWarning();

/// The warning for a file that asks for it.
[[nodiscard]] Diagnostic startsCalibration(const QString& file);

/// The warning for a rate that the panel cannot come close enough to, if this is one.
[[nodiscard]] std::optional<Diagnostic> baudFault(int baud, const QString& file);

} // namespace t5
