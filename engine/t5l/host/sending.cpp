#include "engine/t5l/host/sending.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/values/qt_bytes.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QIODevice>

namespace t5::t5l {
namespace {

bool isConfirmed(QIODevice& line, const Bytes& frame, const PortSettings& settings)
{
    constexpr std::chrono::milliseconds patience(500);
    const Bytes ok = frameFor(toBytes("\x82OK"), settings.crc == Crc::On);
    line.write(QByteArrayView(frame).toByteArray());
    const QDeadlineTimer deadline(patience + transferTime(frame.size(), settings.baud));
    QByteArray heard;
    while (!heard.contains(QByteArrayView(ok))) {
        if (deadline.hasExpired() ||
            !line.waitForReadyRead(static_cast<int>(deadline.remainingTime())))
            return false;
        heard += line.readAll();
    }
    return true;
}

} // namespace

Result<> sendWrites(const PortSettings& settings, const std::vector<Bytes>& frames)
{
    constexpr int tries = 3;
    // A serial port needs the thread to have an event dispatcher.
    const QEventLoop dispatcher;
    const auto line = openLine(settings);
    if (!line)
        return Failure(line.error());
    for (const Bytes& frame : frames) {
        int tried = 0;
        while (tried < tries && !isConfirmed(**line, frame, settings))
            ++tried;
        if (tried == tries)
            return fail(codes::portLost, settings.name,
                        fill(Tr::tr("The panel did not confirm a write at %1 baud. Check its "
                                    "power, its wires and its baud rate, and load the project's "
                                    "card, which switches replies on."),
                             settings.baud));
    }
    return {};
}

} // namespace t5::t5l
