#pragma once

#include "ui/device/connection.h"
#include "ui/inspector/card_choice.h"
#include "ui/inspector/line_source.h"

namespace t5::ui {

/// The inspector's line to a T5UIC1: it also follows the studio's own connection, and takes the
/// console's frames.
class StreamSource : public LineSource {
    Q_OBJECT

public:
    StreamSource(Playback& playback, const CardChoice& card, Connection& connection,
                 QWidget* window);

    void followConnection();
    /// A recording is added to.
    void send(const Bytes& stream);
    void sendOnExtension(const Bytes& bytes);

Q_SIGNALS:
    void replied(const t5::Bytes& bytes);

private:
    void take(Flow flow, const Bytes& bytes);

    const CardChoice& m_card;
    Connection& m_connection;
    Framer m_replyFramer{Crc::On};
};

} // namespace t5::ui
