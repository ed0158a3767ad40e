#pragma once

#include "engine/t5l/compile/host.h"
#include "engine/t5l/emulator/panel.h"

namespace t5::t5l {

/// An emulated panel that has loaded a design's set, with a host that serves it.
class Rehearsal {
public:
    /// The build must have a card.
    explicit Rehearsal(std::shared_ptr<const Build> build)
        : m_build(std::move(build)), m_panel(m_build->card)
    {
    }

    void show(const PlayPosition& position);
    /// The host answers at once.
    Heard touch(TouchPhase phase, Point point);

    [[nodiscard]] Panel& panel() { return m_panel; }

private:
    void write(int page);

    std::shared_ptr<const Build> m_build;
    Panel m_panel;
    PlayPosition m_position;
    Writes m_written;
};

} // namespace t5::t5l
