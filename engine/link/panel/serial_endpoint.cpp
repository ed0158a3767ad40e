#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/link/panel/endpoint.h"
#include "engine/link/serial_port.h"
#include "engine/values/qt_bytes.h"

#include <QSerialPort>

namespace t5 {
namespace {

class SerialEndpoint : public Endpoint {
public:
    Result<> open(const QString& name, int baud)
    {
        m_name = name;
        if (auto opened = openPort(m_port, {name, baud}); !opened)
            return opened;
        connect(&m_port, &QSerialPort::readyRead, this,
                [this] { Q_EMIT received(copyOf(m_port.readAll())); });
        // Queued, because the port must not be closed from within its own error handling.
        connect(&m_port, &QSerialPort::errorOccurred, this, &SerialEndpoint::handleError,
                Qt::QueuedConnection);
        return {};
    }

    [[nodiscard]] QString location() const override { return m_name; }

    void write(ByteView bytes) override
    {
        if (m_port.isOpen() && m_port.bytesToWrite() < mostBytesQueued &&
            m_port.write(toQByteArray(bytes)) > 0)
            m_port.flush();
    }

    void drain() override
    {
        for (int round = 0; round < 1000 && m_port.isOpen() && m_port.waitForReadyRead(0);
             ++round) {
        }
    }

private:
    void handleError(QSerialPort::SerialPortError error)
    {
        if (error == QSerialPort::NoError || error == QSerialPort::TimeoutError || !m_port.isOpen())
            return;
        m_port.close();
        Q_EMIT broke(
            {codes::portLost, m_name,
             Tr::tr("The connection broke. Check the cable and the adapter, and start again.")});
    }

    QString m_name;
    QSerialPort m_port;
};

} // namespace

Result<std::unique_ptr<Endpoint>> openSerialEndpoint(const QString& port, int baud)
{
    auto endpoint = std::make_unique<SerialEndpoint>();
    return endpoint->open(port, baud).map([&] {
        return std::unique_ptr<Endpoint>(std::move(endpoint));
    });
}

} // namespace t5
