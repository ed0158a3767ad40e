#include "ui/inspector/stream_source.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/host/bank_record.h"
#include "engine/t5uic1/host/sending.h"
#include "engine/t5uic1/host/typed_frames.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/values/qt_bytes.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {

StreamSource::StreamSource(Playback& playback, const CardChoice& card, Connection& connection,
                           QWidget* window)
    : LineSource(
          playback, [&card] { return AnyDevice(Panel(card.setup())); }, window),
      m_card(card), m_connection(connection)
{
    connect(&connection, &Connection::traffic, this, [this](Flow flow, const Bytes& bytes) {
        if (kind() == Kind::Connection)
            take(flow, bytes);
    });
    connect(&connection, &Connection::stateChanged, this, [this] {
        // A recording that the user is looking at is not taken away.
        const bool isIdle = kind() == Kind::Recording && this->playback().recording().size() == 0;
        if (m_connection.state() == Connection::State::Connected &&
            (isIdle || (kind() == Kind::Connection && !this->playback().isLive())))
            followConnection();
        else if (kind() == Kind::Connection)
            m_connection.isOpen() ? become(kind(), m_connection.describe()) : stop();
    });
}

void StreamSource::followConnection()
{
    stop();
    if (m_connection.state() == Connection::State::Connected) {
        PanelSetup setup = m_card.setup();
        setup.config.crc = m_connection.settings().crc;
        setup.kernel = setup.config.crc == Crc::On ? Kernel::V23 : setup.kernel;
        playback().startLive(Panel(setup), m_connection.settings().baud);
        // What the mirror has drawn so far went by unseen.
        m_connection.session()->redraw();
    }
    become(Kind::Connection, m_connection.describe());
}

void StreamSource::take(Flow flow, const Bytes& bytes)
{
    playback().add(flow, bytes);
    if (flow != Flow::FromPanel)
        return;
    Q_EMIT replied(bytes);
    for (ByteView rest = bytes; const auto piece = m_replyFramer.next(rest);) {
        const auto reply = decodeReply(
            checkedBody(piece->content, m_connection.settings().crc).value_or(ByteView()));
        if (const auto* passedOn = reply ? std::get_if<ExtensionReceived>(&*reply) : nullptr)
            Q_EMIT extensionReceived(passedOn->data);
    }
}

void StreamSource::send(const Bytes& stream)
{
    if (kind() == Kind::Recording) {
        std::ignore = playback().recording().takeReplies();
        playback().addToRecording(stream);
        Q_EMIT replied(playback().recording().takeReplies());
        return;
    }
    if (writesFlash(stream) &&
        ask(window(), Tr::tr("Write to the panel's flash?"), Tr::tr("What is there now is lost."),
            {Tr::tr("&Write"), Tr::tr("Cancel")}) != 0)
        return;
    if (m_connection.isOpen()) {
        m_connection.session()->post(
            [stream, model = playback().recording().latest().as<Panel>()](PanelPort& port) mutable {
                const BankSet stored = banksStoredBy(stream);
                if (auto record = stored.any() ? BankRecord::readFrom(port) : std::nullopt)
                    std::ignore = record->withdraw(port, stored);
                for (const Burst& burst : pace(stream, model, port.settings().baud))
                    port.send(burst);
                port.listen(std::chrono::milliseconds(30));
            });
    }
}

void StreamSource::sendOnExtension(const Bytes& bytes)
{
    if (kind() == Kind::StandIn) {
        withVirtualPanel([&](VirtualPanel& panel) { panel.receiveOnExtension(bytes); });
        return;
    }
    const Crc crc = m_connection.settings().crc;
    // Cut as a write to memory is, so that no part holds the frame's tail.
    for (const WriteMemory& part : writesFor(Memory::Sram, 0, bytes, crc))
        send(encode(SendExtension{part.data}, crc));
}

} // namespace t5::ui
