#pragma once

#include "engine/diagnostics/result.h"
#include "engine/panel/line.h"

#include <memory>

class QIODevice;
class QSerialPort;

namespace t5 {

struct PortSettings {
    /// A name such as "ttyUSB0" or "COM3", or a path. For a host, "tcp://HOST:PORT" too.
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

/// For a port that the user may not open. `group` is the one that may, if any.
[[nodiscard]] QString permissionAdvice(const QString& group);

/// A host's line: a serial port, or TCP to a virtual panel, which needs no pseudo-terminal.
[[nodiscard]] Result<std::unique_ptr<QIODevice>> openLine(const PortSettings& settings);
[[nodiscard]] bool setBaud(QIODevice& line, int baud);
/// Since the last call.
[[nodiscard]] bool hasBroken(QIODevice& line);

} // namespace t5
