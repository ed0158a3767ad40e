#pragma once

#include "engine/t5uic1/emulator/panel.h"

#include <mutex>
#include <thread>

namespace t5::test {

/// An emulated panel behind a pseudo-terminal, served by a thread of its own.
class PtyPanel {
public:
    enum class Manner : std::uint8_t {
        Normal,
        Silent,
        /// Answers anything with a line of text, as a printer's own port would.
        Chatty,
        /// Goes quiet after the first handshake.
        AnswersOnce,
        /// Answers 33 as the table in the guide has it.
        FollowsTheTable,
        /// Stores a bank, and does not say so.
        StoresSilently,
        /// Is unplugged as soon as the screen starts to arrive.
        HangsUp
    };

    explicit PtyPanel(Panel panel, Manner manner = Manner::Normal);
    ~PtyPanel();
    Q_DISABLE_COPY_MOVE(PtyPanel)

    const QString& port() const { return m_port; }
    Surface screen() const;
    Bytes received() const;

private:
    void serve(const std::stop_token& stop);
    Bytes answer(ByteView bytes);

    Panel m_panel;
    Manner m_manner;
    Bytes m_received;
    int m_master = -1;
    int m_slave = -1;
    QString m_port;
    mutable std::mutex m_mutex;
    std::jthread m_thread;
};

} // namespace t5::test
