#include "tests/support/pty_panel.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cstdlib>

namespace t5::test {

PtyPanel::PtyPanel(Panel panel, Manner manner)
    : m_panel(std::move(panel)), m_manner(manner),
      m_master(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC))
{
    grantpt(m_master);
    unlockpt(m_master);
    m_port = ptsname(m_master);
    // While this end is open, the master does not see a hang-up between clients.
    m_slave = open(qPrintable(m_port), O_RDWR | O_NOCTTY | O_CLOEXEC);
    m_thread = std::jthread([this](const std::stop_token& stop) { serve(stop); });
}

PtyPanel::~PtyPanel()
{
    m_thread = {};
    close(m_slave);
}

Surface PtyPanel::screen() const
{
    const std::scoped_lock lock(m_mutex);
    return m_panel.screen();
}

Bytes PtyPanel::received() const
{
    const std::scoped_lock lock(m_mutex);
    return m_received;
}

void PtyPanel::serve(const std::stop_token& stop)
{
    std::array<std::uint8_t, 4096> buffer{};
    while (!stop.stop_requested() && (m_manner != Manner::HangsUp || received().size() < 20)) {
        pollfd waiting{m_master, POLLIN, 0};
        const ssize_t count =
            poll(&waiting, 1, 10) > 0 ? read(m_master, buffer.data(), buffer.size()) : 0;
        if (count <= 0)
            continue;
        const Bytes reply = answer(ByteView(buffer).first(static_cast<std::size_t>(count)));
        if (write(m_master, reply.data(), reply.size()) < 0)
            break;
    }
    close(m_master);
}

Bytes PtyPanel::answer(ByteView bytes)
{
    const std::scoped_lock lock(m_mutex);
    const bool isFirst = m_received.empty();
    append(m_received, bytes);
    m_panel.feed(bytes);
    Bytes replies = m_panel.takeReplies();
    if (m_manner == Manner::Silent || (m_manner == Manner::AnswersOnce && !isFirst))
        return {};
    if (const Bytes stored = encodeReply(SramStored{});
        m_manner == Manner::FollowsTheTable || m_manner == Manner::StoresSilently)
        return copyOf(toQByteArray(replies).replace(
            toQByteArray(stored),
            toQByteArray(
                hex(m_manner == Manner::FollowsTheTable ? "AA 33 A5 4F 4B CC33C33C" : ""))));
    return m_manner == Manner::Chatty ? toBytes("echo:Unknown command\n") : replies;
}

} // namespace t5::test
