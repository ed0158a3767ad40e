#include "engine/t5uic1/protocol/timing.h"

#include "engine/values/overloaded.h"

namespace t5 {
namespace {

using namespace std::chrono_literals;

Duration timeAt400Mhz(const Command& command, std::int64_t pixels)
{
    const auto likeSample = [pixels](Duration time, Size sample) {
        return time * pixels / sample.area();
    };
    constexpr Size hanzi{16, 16};
    constexpr Size icon{28, 45};
    constexpr Size picture{480, 272};
    constexpr Size qrCode{4 * qrBoxModules, 4 * qrBoxModules};
    return std::visit<Duration>(Overloaded{
                                    [](const Clear&) { return 1500us; },
                                    [&](const DrawPoints&) { return 400ns * pixels; },
                                    [&](const DrawLines&) { return 500ns * pixels; },
                                    [&](const DrawRectangle&) { return 140ns * pixels; },
                                    [&](const DrawBitmap&) { return 220ns * pixels; },
                                    [&](const MoveArea&) { return 200ns * pixels; },
                                    [&](const DrawText&) { return likeSample(76us, hanzi); },
                                    [&](const DrawNumber&) { return likeSample(76us, hanzi); },
                                    [&](const DrawQrCode&) { return likeSample(7500us, qrCode); },
                                    [&](const ShowPicture&) { return likeSample(250ms, picture); },
                                    [&](const DrawIcons&) { return likeSample(3200us, icon); },
                                    [&](const DrawSramIcon&) { return likeSample(3100us, icon); },
                                    [&](const CachePicture&) { return likeSample(240ms, picture); },
                                    [&](const CopyFromAreaOne&) { return 200ns * pixels; },
                                    [&](const CopyFromArea&) { return 200ns * pixels; },
                                    [](const DrawEan13&) { return 500us; },
                                    [](const auto&) { return 0ns; },
                                },
                                command);
}

// The flash chip sets these times, so the CPU clock does not scale them.
Duration flashTime(const Command& command)
{
    return std::visit<Duration>(
        Overloaded{
            [](const WriteMemory& write) { return write.memory == Memory::Flash ? 1s : 0s; },
            [](const ReadMemory& read) { return read.memory == Memory::Flash ? 100us : 0us; },
            [](const StoreSram&) { return 2s; },
            [](const auto&) { return 0s; },
        },
        command);
}

} // namespace

Duration processingTime(const Command& command, std::int64_t pixels, CpuClock clock)
{
    const Duration drawing = timeAt400Mhz(command, pixels);
    return flashTime(command) + (clock == CpuClock::Mhz250 ? drawing * 8 / 5 : drawing);
}

} // namespace t5
