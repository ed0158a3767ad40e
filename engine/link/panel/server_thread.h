#pragma once

#include "engine/diagnostics/result.h"
#include "engine/link/panel/line_server.h"

#include <QThread>

#include <functional>

namespace t5 {

/// Runs a line server on a thread of its own, so that a busy window delays no reply.
class ServerThread {
public:
    using Make = std::function<Result<std::unique_ptr<LineServer>>()>;

    /// `make` runs on that thread, and should connect the server's signals before it returns.
    [[nodiscard]] static Result<std::unique_ptr<ServerThread>> start(const Make& make);

    ServerThread();
    ~ServerThread();
    Q_DISABLE_COPY_MOVE(ServerThread)

    /// Runs it on that thread, and waits for it.
    void with(const std::function<void(LineServer&)>& job);

private:
    void run(const std::function<void()>& job);

    QThread m_thread;
    QObject m_context;
    std::unique_ptr<LineServer> m_server;
};

} // namespace t5
