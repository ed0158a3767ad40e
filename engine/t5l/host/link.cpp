#include "engine/t5l/host/link.h"

#include "engine/t5l/codes.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/qt_bytes.h"

#include <QDeadlineTimer>
#include <QThread>

namespace t5::t5l {
namespace {

constexpr int usualTries = 4;

} // namespace

std::optional<Bytes> Link::exchange(ByteView frame, ByteView start, int tries)
{
    constexpr std::chrono::milliseconds patience(300);
    constexpr std::size_t longestFrame = 258;
    constexpr int glance = 20;
    for (int tried = 0; tried < tries && !m_progress.isCancelled() && !hasBroken(*m_line);
         ++tried) {
        // A frame that lost a byte would swallow the next, so zeros end it first.
        const Bytes filler(tried > 0 ? longestFrame : 0);
        m_line->readAll();
        m_line->write(toQByteArray(filler) + toQByteArray(frame));
        Framer framer;
        for (const QDeadlineTimer deadline(
                 patience +
                 transferTime(filler.size() + frame.size() + longestFrame, m_settings.baud));
             !deadline.hasExpired() && !m_progress.isCancelled();) {
            if (!m_line->waitForReadyRead(glance) && hasBroken(*m_line))
                return std::nullopt;
            const QByteArray heard = m_line->readAll();
            for (ByteView rest = viewOf(heard); const auto piece = framer.next(rest);) {
                if (const auto body = bodyIn(piece->content, m_settings.crc == Crc::On);
                    body && startsWith(*body, start))
                    return Bytes(body->begin(), body->end());
            }
        }
    }
    return std::nullopt;
}

std::optional<Bytes> Link::ask(Vp vp, int words, int tries)
{
    const Bytes body = valuesBody(vp, Bytes(2 * static_cast<std::size_t>(words)));
    const ByteView head = ByteView(body).first(4);
    const auto reply = exchange(framed(head), head, tries);
    return reply && reply->size() == body.size()
               ? std::optional(Bytes(reply->begin() + std::ssize(head), reply->end()))
               : std::nullopt;
}

Failure Link::lost() const
{
    return m_progress.isCancelled()
               ? cancelled(m_settings.name)
               : fail(codes::portLost, m_settings.name,
                      Tr::tr("The panel has stopped answering. Check its power and its wires."));
}

Result<> Link::connect(const PortSettings& settings, Search search)
{
    m_settings = settings;
    m_line.reset();
    auto line = openLine(settings);
    if (!line)
        return Failure(line.error());
    m_line = std::move(*line);

    bool isFound = ask(system::version, 1, usualTries).has_value();
    for (const int baud :
         {settings.baud, 115200, 9600, 921600, 460800, 230400, 57600, 38400, 19200}) {
        // One without CRC would take the two bytes for data, which a read has no use for.
        for (const Crc crc : {Crc::Off, Crc::On}) {
            if (!isFound && search == Search::AnySettings && setBaud(*m_line, baud)) {
                m_settings = {settings.name, baud, crc};
                isFound = ask(system::version, 1, 1).has_value();
            }
        }
    }
    if (!isFound && !m_progress.isCancelled())
        return fail(codes::portSilent, settings.name,
                    fill(Tr::tr("No T5L answers at %1. Check its power, that its wires are on "
                                "UART2 and cross, its baud rate and its CRC setting. A program in "
                                "its 8051 may have taken the line."),
                         fill(search == Search::AsGiven ? Tr::tr("%1 baud")
                                                        : Tr::tr("%1 baud or any usual rate"),
                              settings.baud)));
    if (!isFound)
        return lost();
    m_confirmsWrites =
        exchange(framed(writeBody(system::pageSwitch, wordBytes({0}))), toBytes("\x82OK"), 2)
            .has_value();
    return {};
}

Result<> Link::send(const std::vector<Bytes>& frames)
{
    for (const Bytes& frame : frames) {
        if (!m_confirmsWrites)
            m_line->write(toQByteArray(frame));
        if (!(m_confirmsWrites ? exchange(frame, toBytes("\x82OK"), usualTries)
                               : ask(system::version, 1, usualTries)))
            return lost();
    }
    return {};
}

Result<> Link::write(Vp vp, ByteView data)
{
    return send(framesFor({{vp, {data.begin(), data.end()}}}, noPage, m_settings.crc));
}

Result<Bytes> Link::read(Vp vp, int words)
{
    Bytes all;
    for (int done = 0; done < words; done = static_cast<int>(all.size() / 2)) {
        const auto part = ask(vp + done, std::min(words - done, mostWordsRead(true)), usualTries);
        if (!part)
            return lost();
        append(all, *part);
    }
    return all;
}

Result<bool> Link::request(Vp vp, ByteView data)
{
    constexpr std::chrono::seconds patience(2);
    if (const auto written = write(vp, data); !written)
        return Failure(written.error());
    for (const QDeadlineTimer deadline(patience); !deadline.hasExpired(); QThread::msleep(10)) {
        if (const auto key = read(vp, 1); !key || key->front() != data.front())
            return key.map([](const Bytes&) { return true; });
    }
    return false;
}

void Link::reset()
{
    std::ignore = exchange(framed(writeBody(system::reset, wordBytes({0x55AA, 0x5AA5}))),
                           toBytes("\x82OK"), 1);
}

} // namespace t5::t5l
