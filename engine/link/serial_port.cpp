#include "engine/link/serial_port.h"

#include "engine/diagnostics/tr.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>
#include <QTcpSocket>
#include <QUrl>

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
            return permissionAdvice(device.permission(QFile::ReadGroup | QFile::WriteGroup)
                                        ? device.group()
                                        : QString());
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

QString permissionAdvice(const QString& group)
{
    // Any other group may be one that gives far more than the port, as root and wheel do.
    if (QStringList{"dialout", "uucp", "dialer", "plugdev", "serial"}.contains(group))
        return fill(Tr::tr("Permission denied. Join the port's group with \"sudo usermod -aG "
                           "%1 $USER\", then log in again."),
                    group);
    return Tr::tr("Permission denied, and the port is in no group that is meant for its users. "
                  "Check that it is the "
                  "adapter, and add a udev rule that gives it to the group dialout.");
}

Result<std::unique_ptr<QIODevice>> openLine(const PortSettings& settings)
{
    constexpr int patienceMilliseconds = 3000;
    const QUrl address(settings.name);
    if (address.scheme() != "tcp" && address.scheme() != "socket") {
        auto port = std::make_unique<QSerialPort>();
        return openPort(*port, settings).map([&] {
            return std::unique_ptr<QIODevice>(std::move(port));
        });
    }
    auto socket = std::make_unique<QTcpSocket>();
    socket->connectToHost(address.host(), static_cast<quint16>(address.port(0)));
    if (!socket->waitForConnected(patienceMilliseconds))
        return fail(codes::portUnavailable, settings.name,
                    fill(Tr::tr("It cannot be reached: %1. Start the virtual panel, and name it as "
                                "in tcp://localhost:5005."),
                         socket->errorString()));
    socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    return socket;
}

bool setBaud(QIODevice& line, int baud)
{
    auto* port = qobject_cast<QSerialPort*>(&line);
    return port == nullptr || port->setBaudRate(baud);
}

bool hasBroken(QIODevice& line)
{
    auto* port = qobject_cast<QSerialPort*>(&line);
    if (port == nullptr)
        return static_cast<QTcpSocket&>(line).state() != QAbstractSocket::ConnectedState;
    const QSerialPort::SerialPortError error = port->error();
    port->clearError();
    return error != QSerialPort::NoError && error != QSerialPort::TimeoutError;
}

} // namespace t5
