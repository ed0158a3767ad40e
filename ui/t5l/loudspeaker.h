#pragma once

#include "engine/t5l/formats/wae.h"

#include <QBuffer>

class QAudioSink;

namespace t5::ui {

/// This computer's sound output, which is opened only when there is something to play.
class Loudspeaker {
public:
    enum class Order : std::uint8_t { AtOnce, AfterTheLast };

    Loudspeaker();
    ~Loudspeaker();
    Q_DISABLE_COPY_MOVE(Loudspeaker)

    /// Says whether the computer can play it.
    bool play(const t5l::Samples& samples, Order order = Order::AtOnce);
    void stop();

    [[nodiscard]] static QString noOutput();

private:
    QBuffer m_samples;
    std::unique_ptr<QAudioSink> m_sink;
};

} // namespace t5::ui
