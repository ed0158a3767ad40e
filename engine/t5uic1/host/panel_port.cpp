#include "engine/t5uic1/host/panel_port.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

using namespace std::chrono_literals;

/// A USB adapter may hold bytes back for 16 ms, and a busy computer for much longer.
constexpr Duration replyPatience = 300ms;

std::optional<Reply> replyIn(ByteView content, Crc crc)
{
    const auto body = checkedBody(content, crc);
    return body ? decodeReply(*body) : std::nullopt;
}

} // namespace

Result<> PanelPort::connect(const PortSettings& wanted, Search search)
{
    close();
    m_settings = wanted;
    m_heardAnything = false;
    m_otherCrc.reset();
    auto opened = openLine(m_settings);
    if (!opened)
        return Failure(opened.error());
    m_port = std::move(*opened);

    // Together the tries outlast the 800 ms that a panel needs after power-on.
    const int firstBaud = m_settings.baud;
    bool isFound = greet(firstBaud, search == Search::AsGiven ? 5 : 3, 400ms, search);
    for (const int baud :
         {115200, 9600, 19200, 38400, 57600, 230400, 250000, 460800, 921600, 1000000}) {
        if (!isFound && search == Search::AnySettings && baud != firstBaud)
            isFound = greet(baud, 2, 80ms, search);
    }
    if (isFound)
        return {};
    m_settings.baud = firstBaud;
    const Failure reason = m_stop.isCancelled() ? cancelled(m_settings.name)
                           : isOpen()           ? whySilent(search)
                                                : lost();
    close();
    return reason;
}

bool PanelPort::greet(int baud, int tries, Duration patience, Search search)
{
    if (!isAlive() || !setBaud(*m_port, baud))
        return false;
    m_settings.baud = baud;
    for (; tries > 0 && isAlive(); --tries) {
        if (shakeHands(1, patience))
            return true;
        if (m_otherCrc && search == Search::AsGiven)
            return false;
        if (m_otherCrc) {
            m_settings.crc = *std::exchange(m_otherCrc, std::nullopt);
            if (shakeHands(1, patience))
                return true;
        }
    }
    return false;
}

Failure PanelPort::whySilent(Search search) const
{
    const QString& name = m_settings.name;
    if (m_otherCrc == Crc::Off)
        return fail(codes::portCrc, name,
                    Tr::tr("The project uses CRC, and the panel does not. Switch CRC off in the "
                           "project, or load its SD card into the panel first."));
    if (m_otherCrc == Crc::On)
        return fail(codes::portCrc, name,
                    Tr::tr("The panel expects a CRC, and the project sends none. Switch CRC on in "
                           "the project, or load its SD card into the panel first."));
    const QString rate =
        fill(search == Search::AsGiven ? Tr::tr("%1 baud") : Tr::tr("%1 baud or any usual rate"),
             m_settings.baud);
    return fail(
        codes::portSilent, name,
        m_heardAnything
            ? fill(Tr::tr("Something answers at %1, but not as a panel does. Check the baud rate, "
                          "and that this is the display's port and not the printer's."),
                   rate)
            : fill(Tr::tr("No panel answers at %1. Check its power, that TX goes to RX and RX to "
                          "TX, and the baud rate."),
                   rate));
}

Failure PanelPort::lost() const
{
    if (m_stop.isCancelled())
        return cancelled(m_settings.name);
    return fail(codes::portLost, m_settings.name,
                isOpen() ? Tr::tr("The panel has stopped answering. Check its power and its wires.")
                         : Tr::tr("The connection broke. Check the cable and the adapter."));
}

void PanelPort::close()
{
    m_port.reset();
    std::ignore = m_framer.finish();
    m_replies.clear();
    m_freeAt = {};
}

void PanelPort::send(const Burst& burst)
{
    constexpr int stuckMilliseconds = 2000;
    waitUntilFree();
    if (!isAlive())
        return;
    // Waits are in whole milliseconds. Counting from when it was due keeps the line full.
    m_freeAt = std::max(m_freeAt, Clock::now() - 1ms) + burst.duration;
    m_port->write(toQByteArray(burst.bytes));
    if (tap && !m_isUntapped)
        tap(Flow::ToPanel, burst.bytes);
    while (isOpen() && m_port->bytesToWrite() > 0) {
        if (!m_port->waitForBytesWritten(stuckMilliseconds))
            close();
    }
}

void PanelPort::send(const Command& command)
{
    Bytes frame = encode(command, m_settings.crc);
    const Duration duration = transferTime(frame.size(), m_settings.baud);
    send(Burst{std::move(frame), duration});
}

void PanelPort::listenUntil(Clock::time_point end)
{
    receive({});
    while (isAlive() && Clock::now() < end)
        receive(end - Clock::now());
}

void PanelPort::receive(Duration longest)
{
    if (!isOpen())
        return;
    const auto milliseconds =
        std::chrono::ceil<std::chrono::milliseconds>(std::clamp<Duration>(longest, 0ms, 20ms));
    if (m_port->bytesAvailable() == 0)
        m_port->waitForReadyRead(static_cast<int>(milliseconds.count()));
    const bool isBroken = hasBroken(*m_port);
    const QByteArray received = m_port->readAll();
    m_heardAnything = m_heardAnything || !received.isEmpty();
    ByteView rest = viewOf(received);

    while (const auto piece = m_framer.next(rest))
        handle(piece->content);
    if (isBroken)
        close();
}

void PanelPort::handle(ByteView content)
{
    constexpr std::size_t mostKept = 256;
    const bool usesCrc = m_settings.crc == Crc::On;
    const auto reply = replyIn(content, m_settings.crc);
    const auto inOtherMode = reply ? std::nullopt : replyIn(content, usesCrc ? Crc::Off : Crc::On);
    if (tap && !content.empty() &&
        (!m_isUntapped || (reply && std::holds_alternative<ExtensionReceived>(*reply))))
        tap(Flow::FromPanel, wrapInFrame(content, Crc::Off));
    // Whether a panel's complaint carries a CRC itself is not known.
    if (reply.value_or(inOtherMode.value_or(HandshakeOk{})) == Reply(CrcFailed{})) {
        m_replies.emplace_back(CrcFailed{});
        m_otherCrc = usesCrc ? std::nullopt : std::optional(Crc::On);
    } else if (reply) {
        m_replies.push_back(*reply);
    } else if (usesCrc && inOtherMode == Reply(HandshakeOk{})) {
        m_otherCrc = Crc::Off;
    }
    if (m_replies.size() > mostKept)
        m_replies.pop_front();
}

std::optional<Reply> PanelPort::take(Duration patience,
                                     const std::function<bool(const Reply&)>& accepts)
{
    const Clock::time_point end = std::max(m_freeAt, Clock::now()) + patience;
    for (bool isLastLook = false;;) {
        if (const auto found = std::ranges::find_if(m_replies, accepts); found != m_replies.end()) {
            std::optional<Reply> reply(std::in_place);
            reply->swap(*found);
            m_replies.erase(found);
            return reply;
        }
        if (isLastLook || !isAlive())
            return std::nullopt;
        isLastLook = Clock::now() >= end;
        receive(end - Clock::now());
    }
}

std::optional<Bytes> PanelPort::expectData(const ReadMemory& read)
{
    // Two replies may be on their way at once.
    const auto reply =
        expect<MemoryData>(replyPatience + 2 * transferTime(read.length, m_settings.baud),
                           [&](const MemoryData& each) {
                               return each.memory == read.memory && each.address == read.address &&
                                      each.length == read.length;
                           });
    return reply && reply->data.size() == read.length ? std::optional(reply->data) : std::nullopt;
}

std::optional<Bytes> PanelPort::read(const ReadMemory& read, int tries)
{
    waitUntilFree();
    std::erase_if(m_replies,
                  [](const Reply& each) { return std::holds_alternative<MemoryData>(each); });
    return reread(read, tries);
}

std::optional<Bytes> PanelPort::reread(const ReadMemory& read, int tries)
{
    std::optional<Bytes> data;
    for (; !data && tries > 0; --tries) {
        send(read);
        data = expectData(read);
    }
    return data;
}

bool PanelPort::shakeHands(int tries, Duration patience)
{
    for (; tries > 0; --tries) {
        waitUntilFree();
        forgetReplies();
        send(Handshake{});
        const auto answer = take(patience, [](const Reply& each) {
            return each == Reply(HandshakeOk{}) || each == Reply(CrcFailed{});
        });
        if (answer == Reply(HandshakeOk{}))
            return true;
    }
    return false;
}

bool PanelPort::takeCrcFailure()
{
    return std::erase(m_replies, Reply(CrcFailed{})) > 0;
}

} // namespace t5
