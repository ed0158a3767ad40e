#include "engine/link/serial_port.h"

#include "engine/support/tr.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace t5 {
namespace {

QString explain(const QSerialPort& port, const QString& location)
{
    if (port.error() == QSerialPort::DeviceNotFoundError) {
        QStringList names;
        for (const PortInfo& info : availablePorts())
            names << info.name;
        return Tr::tr("There is no such port. Plug in the adapter, and check the name.") +
               (names.isEmpty()
                    ? QString()
                    : ' ' + fill(Tr::tr("These are present: %1."), names.mid(0, 8).join(", ")));
    }
    if (const QFileInfo device(location); port.error() == QSerialPort::PermissionError) {
        if (device.exists() && !(device.isReadable() && device.isWritable())) {
            return fill(Tr::tr("Permission denied. Join the port's group with \"sudo usermod -aG "
                               "%1 $USER\", then log in again."),
                        device.group());
        }
        return Tr::tr("The port is busy. Close the program that has it open, such as a slicer, "
                      "Klipper or a terminal.");
    }
    return fill(Tr::tr("It cannot be used as a serial port at this baud rate: %1. Check the name "
                       "and the adapter."),
                port.errorString());
}

} // namespace

std::vector<PortInfo> availablePorts()
{
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts())
        ports.push_back({info.systemLocation(), info.description()});
    std::ranges::stable_sort(ports, {},
                             [](const PortInfo& port) { return port.description.isEmpty(); });
    return ports;
}

Result<> openPort(QSerialPort& port, const PortSettings& settings)
{
    // Qt would look for a relative path under /dev.
    const QFileInfo file(settings.name);
    const QString location = file.exists() ? file.absoluteFilePath() : settings.name;
    port.setPortName(location);
    port.setBaudRate(settings.baud);
    port.setFlowControl(QSerialPort::NoFlowControl);
    if (port.open(QIODevice::ReadWrite))
        return {};
    return fail(
        codes::portUnavailable, settings.name,
        explain(port, file.exists() ? location : QSerialPortInfo(location).systemLocation()));
}

} // namespace t5
