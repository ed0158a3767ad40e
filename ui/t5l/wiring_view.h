#pragma once

#include "engine/t5l/core/core.h"
#include "engine/t5l/emulator/uart_bridge.h"
#include "ui/inspector/line_source.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;

namespace t5::ui {

/// What is wired to a program: the pins of the 8051, and its further serial ports.
class WiringView : public QWidget {
    Q_OBJECT

public:
    WiringView(Playback& playback, LineSource& source);

    void follow(const t5l::Core& core);
    /// Gives a new panel the levels at the pins.
    void applyTo(Device& panel) const;

private:
    void addPins(QGridLayout& grid, std::size_t port);
    void addUart(QGridLayout& grid, int uart);

    Playback& m_playback;
    LineSource& m_source;
    std::array<unsigned, 4> m_levels{0xFF, 0xFF, 0xFF, 0xFF};
    std::array<std::vector<QCheckBox*>, 4> m_pins;
    std::map<int, t5l::UartBridge> m_bridges;
};

} // namespace t5::ui
