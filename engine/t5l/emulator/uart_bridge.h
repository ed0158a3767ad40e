#pragma once

#include "engine/link/panel/endpoint.h"

namespace t5::t5l {

class Panel;

/// Joins a serial port of a panel's program to a pseudo-terminal.
class UartBridge {
public:
    /// `operate` gets what a client sends, as an operation for the panel. What `panel` has sent so
    /// far is not passed on.
    [[nodiscard]] static Result<UartBridge> open(int uart, const QString& link, const Panel& panel,
                                                 const std::function<void(const Bytes&)>& operate);

    /// Passes on what the program has sent since the last call.
    void follow(const Panel& panel);
    [[nodiscard]] QString location() const { return m_endpoint->location(); }

private:
    int m_uart = 0;
    std::uint64_t m_position = 0;
    std::unique_ptr<Endpoint> m_endpoint;
};

} // namespace t5::t5l
