#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/link/panel/endpoint.h"
#include "engine/values/qt_bytes.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>

namespace t5 {
namespace {

/// Replies go to the client that connected or sent last.
class TcpEndpoint : public Endpoint {
public:
    Result<> listen(const QString& address)
    {
        const QString host = address.section(':', 0, -2).remove('[').remove(']');
        const QHostAddress where = host.isEmpty() || host == "localhost"
                                       ? QHostAddress(QHostAddress::LocalHost)
                                       : QHostAddress(host);
        bool isPort = false;
        const quint16 port = address.section(':', -1).toUShort(&isPort);
        if (!isPort || where.isNull())
            return fail(codes::portUnavailable, address,
                        Tr::tr("It is no TCP port. Give a number such as 5005, or an address and a "
                               "number such as 0.0.0.0:5005."));
        if (!m_server.listen(where, port))
            return fail(codes::portUnavailable, address,
                        fill(Tr::tr("It cannot be listened on: %1. Close the program that has it, "
                                    "or choose another port above 1023."),
                             m_server.errorString()));
        connect(&m_server, &QTcpServer::newConnection, this, &TcpEndpoint::accept);
        return {};
    }

    [[nodiscard]] QString location() const override
    {
        return fill("%1:%2", m_server.serverAddress().toString(), m_server.serverPort());
    }

    void write(ByteView bytes) override
    {
        // At once, since a client that has closed its own half may still be waiting for this.
        if (m_client && m_client->bytesToWrite() < mostBytesQueued &&
            m_client->write(toQByteArray(bytes)) > 0)
            m_client->flush();
    }

    void drain() override
    {
        m_server.waitForNewConnection(0);
        drainClient();
    }

private:
    void drainClient()
    {
        for (int round = 0; round < 100'000 && m_client && m_client->waitForReadyRead(0); ++round) {
        }
    }

    void accept()
    {
        while (QTcpSocket* client = m_server.nextPendingConnection()) {
            // What the last one sent comes first.
            drainClient();
            m_client = client;
            client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            connect(client, &QTcpSocket::disconnected, client, &QObject::deleteLater);
            connect(client, &QTcpSocket::readyRead, this, [this, client] {
                m_client = client;
                Q_EMIT received(copyOf(client->readAll()));
            });
        }
    }

    QTcpServer m_server;
    QPointer<QTcpSocket> m_client;
};

} // namespace

Result<std::unique_ptr<Endpoint>> listenOnTcp(const QString& address)
{
    auto endpoint = std::make_unique<TcpEndpoint>();
    return endpoint->listen(address).map(
        [&] { return std::unique_ptr<Endpoint>(std::move(endpoint)); });
}

} // namespace t5
