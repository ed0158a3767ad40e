#include "engine/t5l/protocol/system_variables.h"

#include "engine/diagnostics/tr.h"

#include <QMap>

namespace t5::t5l {

QString systemVariableName(Vp vp)
{
    using namespace system;
    static const QMap<Vp, QString> names{{reset, "reset"},
                                         {norFlash, "nor-flash"},
                                         {version, "version"},
                                         {system::clock, "clock"},
                                         {currentPage, "current-page"},
                                         {touchStatus, "touch-status"},
                                         {currentBacklight, "current-backlight"},
                                         {resolution, "resolution"},
                                         {configuration, "configuration"},
                                         {backlight, "backlight"},
                                         {pageSwitch, "page-switch"},
                                         {setClock, "set-clock"},
                                         {externalFlash, "external-flash"},
                                         {memoryCheck, "memory-check"},
                                         {touchAccess, "touch-access"},
                                         {touchSimulation, "touch"},
                                         {curveStatus, "curve-status"},
                                         {curveWrite, "curve-write"},
                                         {programUpdate, "program-update"},
                                         {analogInputs, "ad"},
                                         {pwmSetup, "pwm0"},
                                         {pwmSetup + 2, "pwm1"},
                                         {pwmHighTime, "pwm0-high"},
                                         {pwmHighTime + 1, "pwm1-high"},
                                         {sound, "sound"},
                                         {pointer, "pointer"},
                                         {bitmapExport, "bitmap-export"},
                                         {soundStream, "sound-stream"},
                                         {painting, "painting"},
                                         {network, "network"},
                                         {lastUpload, "last-upload"}};
    return names.value(vp);
}

QDateTime clockIn(const Ram& ram)
{
    const ByteView bytes = ram.bytes(system::clock, 8);
    const QDate date(2000 + bytes[0], bytes[1], bytes[2]);
    const QTime time(bytes[4], bytes[5], bytes[6]);
    return date.isValid() && time.isValid() ? QDateTime(date, time, Qt::UTC) : QDateTime();
}

Bytes clockBytes(const QDateTime& time)
{
    const QDate date = time.date();
    return wordBytes({date.year() % 100 << 8 | date.month(), date.day() << 8 | date.dayOfWeek() % 7,
                      time.time().hour() << 8 | time.time().minute(), time.time().second() << 8});
}

void CurveBuffer::add(Ram& ram, std::uint16_t value) const
{
    const Vp status = system::curveStatus + 2 * channel;
    const int next = ram.word(status) % capacity;
    ram.setWord(system::firstUserVariable + (channel * capacity + next), value);
    ram.write(status, wordBytes({(next + 1) % capacity, std::min(length(ram) + 1, capacity)}));
}

int CurveBuffer::length(const Ram& ram) const
{
    return std::min<int>(ram.word(system::curveStatus + (2 * channel + 1)), capacity);
}

std::uint16_t CurveBuffer::valueAt(const Ram& ram, int age) const
{
    const int index = (ram.word(system::curveStatus + 2 * channel) + capacity - 1 - age) % capacity;
    return ram.word(system::firstUserVariable + (channel * capacity + index));
}

void writeCurves(Ram& ram)
{
    constexpr Vp end{0x0380};
    Vp at = system::curveWrite + 2;
    for (int blocks = ram.word(system::curveWrite + 1) >> 8U; blocks > 0 && at < end; --blocks) {
        const CurveBuffer buffer{(ram.word(at) >> 8U) % CurveBuffer::channels};
        int count = ram.word(at) & 0xFF;
        for (at = at + 1; count > 0 && at < end; --count, at = at + 1)
            buffer.add(ram, ram.word(at));
    }
}

} // namespace t5::t5l
