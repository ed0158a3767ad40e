#include "ui/t5l/loudspeaker.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QMediaDevices>

namespace t5::ui {

Loudspeaker::Loudspeaker() = default;

Loudspeaker::~Loudspeaker()
{
    stop();
}

bool Loudspeaker::play(const t5l::Samples& samples, Order order)
{
    const QByteArray bytes = QByteArrayView(std::as_bytes(std::span(samples))).toByteArray();
    if (order == Order::AfterTheLast && m_sink && m_sink->state() == QAudio::ActiveState) {
        m_samples.buffer().remove(0, m_samples.pos()).append(bytes);
        return m_samples.seek(0);
    }
    stop();
    if (samples.empty())
        return true;
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull())
        return false;
    QAudioFormat format;
    format.setSampleRate(t5l::sampleRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    m_samples.setData(bytes);
    m_samples.open(QIODevice::ReadOnly | QIODevice::Unbuffered);
    m_sink = std::make_unique<QAudioSink>(device, format);
    m_sink->start(&m_samples);
    return m_sink->error() == QAudio::NoError;
}

void Loudspeaker::stop()
{
    if (const auto sink = std::exchange(m_sink, nullptr))
        sink->reset();
    m_samples.close();
}

QString Loudspeaker::noOutput()
{
    return Tr::tr("This computer has no sound output that can be opened, so nothing is heard.");
}

} // namespace t5::ui
