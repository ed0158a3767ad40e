#include "ui/t5l/signal_view.h"

#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QSettings>
#include <QSlider>

namespace t5::ui {
namespace {

constexpr auto heardKey = "t5l/sound";

QString logLineOf(const t5l::Sound& sound)
{
    const auto length = sound.length / std::chrono::milliseconds(1);
    switch (sound.kind) {
    case t5l::Sound::Kind::Silence:
        return Tr::tr("Stop");
    case t5l::Sound::Kind::Buzzer:
        return fill(Tr::tr("The buzzer sounds for %1 ms."), length);
    case t5l::Sound::Kind::Stream:
        return Tr::tr("Samples from the variables are played.");
    case t5l::Sound::Kind::Music:
        break;
    }
    return fill(Tr::tr("Sound %1 plays for %2 ms, at %3% of its volume."), sound.id, length,
                sound.volume * 100 / t5l::Sound::fullVolume);
}

} // namespace

SignalView::SignalView()
    : m_isHeard(new QCheckBox(Tr::tr("Play its sounds"))), m_sounds(new QListWidget)
{
    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(3);
    for (std::size_t channel = 0; channel < m_inputs.values.size(); ++channel) {
        const auto [slider, number] =
            m_channels.emplace_back(new QSlider(Qt::Horizontal), new NumberBox);
        const QString name = fill("AD%1", channel);
        slider->setAccessibleName(name);
        number->setAccessibleName(fill(Tr::tr("%1 reads"), name));
        const auto take = [this, channel](int value) {
            t5l::AnalogInputs inputs = m_inputs;
            inputs.values.at(channel) = static_cast<std::uint16_t>(value);
            setInputs(inputs);
        };
        connect(slider, &QSlider::valueChanged, this, take);
        connect(number, &QSpinBox::valueChanged, this, take);
        auto* row = new QHBoxLayout;
        row->addWidget(slider, 1);
        row->addWidget(number);
        form->addRow(name, row);
    }
    auto* isWide = new QCheckBox(Tr::tr("3.3 V reads as 65520, not 4095"));
    connect(isWide, &QCheckBox::toggled, this, [this](bool hasSixteenBits) {
        t5l::AnalogInputs inputs{m_inputs.values, hasSixteenBits};
        for (std::uint16_t& value : inputs.values)
            value = static_cast<std::uint16_t>(hasSixteenBits ? value * 16 : value / 16);
        setInputs(inputs);
    });
    form->addRow(isWide);
    for (int channel = 0; QLabel * &output : m_outputs) {
        output = plainLabel();
        output->setAccessibleName(fill("PWM%1", channel++));
        form->addRow(output->accessibleName(), output);
    }
    m_isHeard->setChecked(QSettings().value(heardKey, true).toBool());
    connect(m_isHeard, &QCheckBox::clicked, this, [this](bool isHeard) {
        QSettings().setValue(heardKey, isHeard);
        m_loudspeaker.stop();
    });
    m_sounds->setAccessibleName(Tr::tr("Sounds"));
    showWhenEmpty(m_sounds, Tr::tr("What the panel plays is listed here."));
    form->addRow(m_isHeard);
    form->addRow(m_sounds);
    showInputs();
}

void SignalView::setInputs(const t5l::AnalogInputs& inputs)
{
    m_inputs = inputs;
    showInputs();
    Q_EMIT operated(inputs.operation());
}

void SignalView::showInputs()
{
    for (std::size_t channel = 0; const auto& [slider, number] : m_channels) {
        const QSignalBlocker quietSlider(slider);
        const QSignalBlocker quietNumber(number);
        slider->setMaximum(m_inputs.fullScale());
        slider->setPageStep(m_inputs.fullScale() / 16);
        number->setMaximum(m_inputs.fullScale());
        slider->setValue(m_inputs.values.at(channel++));
        if (number->value() != slider->value())
            number->setValue(slider->value());
    }
}

void SignalView::startFrom(const t5l::Panel& panel)
{
    m_soundsTaken = panel.speaker().count();
    m_loudspeaker.stop();
}

void SignalView::follow(const t5l::Panel& panel)
{
    constexpr int mostLines = 200;
    for (std::size_t channel = 0; channel < m_outputs.size(); ++channel) {
        const auto output = panel.pwm(channel);
        m_outputs.at(channel)->setText(output ? output->toString() : Tr::tr("Not set up"));
    }
    for (const t5l::Sound& sound :
         panel.speaker().since(std::exchange(m_soundsTaken, panel.speaker().count()))) {
        m_sounds->insertItem(0, logLineOf(sound));
        delete m_sounds->item(mostLines);
        if (m_isHeard->isChecked() &&
            !m_loudspeaker.play(sound.samples(panel.card()), sound.kind == t5l::Sound::Kind::Stream
                                                                 ? Loudspeaker::Order::AfterTheLast
                                                                 : Loudspeaker::Order::AtOnce)) {
            m_isHeard->setChecked(false);
            m_isHeard->setToolTip(Loudspeaker::noOutput());
        }
    }
}

} // namespace t5::ui
