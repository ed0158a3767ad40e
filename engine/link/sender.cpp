#include "engine/link/sender.h"

#include "engine/protocol/decoder.h"
#include "engine/protocol/encoder.h"
#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

namespace t5 {
namespace {

using namespace std::chrono_literals;

// Together they outlast the 800 ms that a panel needs after power-on.
constexpr int maxGreetings = 5;
constexpr Duration greetingTimeout = 400ms;
constexpr Duration confirmationTimeout = 1500ms;

template <class Kind>
bool isReply(ByteView content, Crc crc)
{
    const auto body = checkedBody(content, crc);
    const auto reply = body ? decodeReply(*body) : std::nullopt;
    return reply && std::holds_alternative<Kind>(*reply);
}

} // namespace

Sender::Sender(PortSettings settings, std::vector<Burst> bursts, QObject* parent)
    : QObject(parent), m_settings(std::move(settings)), m_bursts(std::move(bursts))
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Sender::step);
    connect(&m_port, &QSerialPort::readyRead, this, &Sender::readReplies);
    // Queued, because the port must not be closed from within its own error handling.
    connect(
        &m_port, &QSerialPort::errorOccurred, this,
        [this](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError && m_port.isOpen())
                finish(codes::portLost, Tr::tr("The connection broke, so the panel may show part "
                                               "of the screen. Check the cable, and send again."));
        },
        Qt::QueuedConnection);
}

void Sender::start()
{
    m_timer.start(0);
}

void Sender::step()
{
    switch (m_stage) {
    case Stage::Opening:
        open();
        break;
    case Stage::Greeting:
        greet();
        break;
    case Stage::Sending:
        sendNextBurst();
        break;
    case Stage::Confirming:
        if (m_port.bytesToWrite() > 0)
            finish(codes::portLost,
                   Tr::tr("The port stopped taking data. Check the adapter, and send again."));
        else
            finish(codes::portUnconfirmed,
                   Tr::tr("The screen was sent, but the panel did not answer afterwards. If it "
                          "shows the wrong thing, check its power and send again."));
        break;
    case Stage::Done:
        break;
    }
}

void Sender::open()
{
    if (const auto opened = openPort(m_port, m_settings); !opened) {
        finish(opened.error());
        return;
    }
    m_stage = Stage::Greeting;
    greet();
}

void Sender::greet()
{
    if (m_greetings++ < maxGreetings) {
        write(encode(Handshake{}, m_settings.crc), greetingTimeout);
        return;
    }
    finish(
        codes::portSilent,
        fill(m_heardAnything
                 ? Tr::tr("Something answers at %1 baud, but not as a panel does. Check the baud "
                          "rate, and that this is the display's port and not the printer's.")
                 : Tr::tr("No panel answers at %1 baud. Check its power, that TX goes to RX and RX "
                          "to TX, and the baud rate."),
             m_settings.baud));
}

void Sender::sendNextBurst()
{
    Q_EMIT progressed(static_cast<int>(m_nextBurst), static_cast<int>(m_bursts.size()));
    if (m_nextBurst < m_bursts.size()) {
        const Burst& burst = m_bursts[m_nextBurst++];
        write(burst.bytes, burst.duration);
    } else {
        m_stage = Stage::Confirming;
        write(encode(Handshake{}, m_settings.crc), confirmationTimeout);
    }
}

void Sender::readReplies()
{
    const QByteArray received = m_port.readAll();
    m_heardAnything = m_heardAnything || !received.isEmpty();
    ByteView rest = viewOf(received);
    while (const auto piece = m_framer.next(rest))
        handleReply(piece->content);
}

void Sender::handleReply(ByteView content)
{
    const bool sendsCrc = m_settings.crc == Crc::On;
    if (isReply<HandshakeOk>(content, m_settings.crc)) {
        if (m_stage == Stage::Greeting) {
            m_stage = Stage::Sending;
            m_timer.start(0);
        } else if (m_stage == Stage::Confirming) {
            finish(std::nullopt);
        }
    } else if (sendsCrc && isReply<HandshakeOk>(content, Crc::Off)) {
        finish(codes::portCrc,
               Tr::tr("The project uses CRC, and the panel does not. Switch CRC off in the "
                      "project, or load its SD card into the panel first."));
    } else if (!sendsCrc &&
               (isReply<CrcFailed>(content, Crc::On) || isReply<CrcFailed>(content, Crc::Off))) {
        finish(codes::portCrc,
               Tr::tr("The panel expects a CRC, and the project sends none. Switch CRC on in the "
                      "project, or load its SD card into the panel first."));
    } else if (m_stage != Stage::Greeting && isReply<CrcFailed>(content, Crc::On)) {
        finish(codes::portCrc,
               Tr::tr("The panel received a damaged frame. Check the wiring, and send again."));
    }
}

void Sender::write(ByteView bytes, Duration thenWait)
{
    m_port.write(toQByteArray(bytes));
    m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(thenWait));
}

void Sender::finish(DiagnosticCode code, const QString& message)
{
    finish(Diagnostic{code, m_settings.name, message});
}

void Sender::finish(std::optional<Diagnostic> diagnostic)
{
    if (std::exchange(m_stage, Stage::Done) == Stage::Done)
        return;
    m_timer.stop();
    QMetaObject::invokeMethod(
        this,
        [this, diagnostic = std::move(diagnostic)] {
            if (m_port.isOpen())
                m_port.close();
            Q_EMIT finished(diagnostic ? Diagnostics{*diagnostic} : Diagnostics());
        },
        Qt::QueuedConnection);
}

} // namespace t5
