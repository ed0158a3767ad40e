#pragma once

#include "engine/protocol/types.h"
#include "engine/support/result.h"

class QSerialPort;

namespace t5 {

struct PortSettings {
    /// A name such as "ttyUSB0" or "COM3", or a path.
    QString name;
    int baud = 115200;
    Crc crc = Crc::Off;
};

struct PortInfo {
    QString name;
    QString description;
};

/// Adapters that describe themselves come first, since a panel is nearly always on one.
[[nodiscard]] std::vector<PortInfo> availablePorts();

/// Opens it as 8N1 without flow control, and says what to do if that fails.
[[nodiscard]] Result<> openPort(QSerialPort& port, const PortSettings& settings);

} // namespace t5
