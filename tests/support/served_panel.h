#pragma once

#include "engine/link/panel/server_thread.h"
#include "engine/link/panel/virtual_panel.h"
#include "engine/t5uic1/emulator/panel.h"
#include "tests/support/files.h"

namespace t5::test {

/// A virtual panel behind a pseudo-terminal, on a thread of its own.
class ServedPanel {
public:
    explicit ServedPanel(const PanelSetup& setup = {}, const Realism& realism = {})
        : ServedPanel(AnyDevice(Panel(setup)), realism)
    {
    }
    ServedPanel(const AnyDevice& device, const Realism& realism);

    QString port() const { return m_folder.path("panel"); }

    void with(const std::function<void(VirtualPanel&)>& job);
    /// A copy, as it is now.
    AnyDevice device();
    Panel panel() { return device()->as<Panel>(); }
    /// All that it has taken in since the last call.
    Bytes takeReceived();

    /// The port goes away, and comes back under the same name. The panel stays on.
    void unplug();
    void plugIn();

    /// Is called on the panel's thread with each chunk that it takes in, before it answers.
    void onReceived(std::function<void(VirtualPanel&, const Bytes&)> hook);

private:
    Scratch m_folder;
    Bytes m_received;
    std::function<void(VirtualPanel&, const Bytes&)> m_hook;
    std::unique_ptr<ServerThread> m_thread;
};

/// Runs the event loop until `holds`. The limit only keeps a failure from hanging.
bool eventually(const std::function<bool()>& holds);

} // namespace t5::test
