#pragma once

#include "engine/t5l/emulator/panel.h"
#include "ui/t5l/loudspeaker.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QListWidget;
class QSlider;
class QSpinBox;

namespace t5::ui {

/// A panel's AD inputs, its PWM outputs and its sound.
class SignalView : public QWidget {
    Q_OBJECT

public:
    SignalView();

    [[nodiscard]] const t5l::AnalogInputs& inputs() const { return m_inputs; }
    /// Plays and logs what it has started since the last call.
    void follow(const t5l::Panel& panel);
    /// For a panel that has taken the place of the last.
    void startFrom(const t5l::Panel& panel);

Q_SIGNALS:
    void operated(const t5::Bytes& operation);

private:
    void setInputs(const t5l::AnalogInputs& inputs);
    void showInputs();

    t5l::AnalogInputs m_inputs;
    std::vector<std::pair<QSlider*, QSpinBox*>> m_channels;
    std::array<QLabel*, 2> m_outputs{};
    QCheckBox* m_isHeard;
    QListWidget* m_sounds;
    Loudspeaker m_loudspeaker;
    std::uint64_t m_soundsTaken = 0;
};

} // namespace t5::ui
