#include "engine/t5l/emulator/uart_bridge.h"

#include "engine/t5l/core/uart.h"
#include "engine/t5l/emulator/panel.h"

namespace t5::t5l {

Result<UartBridge> UartBridge::open(int uart, const QString& link, const Panel& panel,
                                    const std::function<void(const Bytes&)>& operate)
{
    return openPseudoTerminal(link).map([&](std::unique_ptr<Endpoint> endpoint) {
        QObject::connect(endpoint.get(), &Endpoint::received, endpoint.get(),
                         [=](const Bytes& bytes) { operate(receiveOperation(uart, bytes)); });
        UartBridge bridge;
        bridge.m_uart = uart;
        bridge.m_position = panel.sentOn(uart) != nullptr ? panel.sentOn(uart)->count() : 0;
        bridge.m_endpoint = std::move(endpoint);
        return bridge;
    });
}

void UartBridge::follow(const Panel& panel)
{
    const SentBytes* sent = panel.sentOn(m_uart);
    if (sent == nullptr)
        return;
    // A panel that has taken the place of the last counts from 0 again.
    const std::uint64_t position = std::exchange(m_position, sent->count());
    if (const ByteView bytes = sent->since(position > m_position ? 0 : position); !bytes.empty())
        m_endpoint->write(bytes);
}

} // namespace t5::t5l
