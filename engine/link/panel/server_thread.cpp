#include "engine/link/panel/server_thread.h"

namespace t5 {

Result<std::unique_ptr<ServerThread>> ServerThread::start(const Make& make)
{
    auto thread = std::make_unique<ServerThread>();
    Result<> made;
    thread->run([&] {
        made = make().map(
            [&](std::unique_ptr<LineServer> server) { thread->m_server = std::move(server); });
    });
    return made.map([&] { return std::move(thread); });
}

ServerThread::ServerThread()
{
    m_context.moveToThread(&m_thread);
    m_thread.start();
}

ServerThread::~ServerThread()
{
    run([this] { m_server.reset(); });
    m_thread.quit();
    m_thread.wait();
}

void ServerThread::with(const std::function<void(LineServer&)>& job)
{
    run([&] { job(*m_server); });
}

void ServerThread::run(const std::function<void()>& job)
{
    QMetaObject::invokeMethod(&m_context, job, Qt::BlockingQueuedConnection);
}

} // namespace t5
