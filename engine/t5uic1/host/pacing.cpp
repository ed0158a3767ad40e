#include "engine/t5uic1/host/pacing.h"

namespace t5 {

std::vector<Burst> pace(ByteView stream, Panel& model, int baud)
{
    // Firmware sends this much ahead all the time.
    const Duration toleratedBacklog = transferTime(32, baud);
    constexpr std::size_t longestBurst = 256;

    std::vector<Burst> bursts;
    Burst burst;
    std::size_t position = 0;
    model.setObserver([&](const FrameReport& report) {
        const std::size_t length =
            std::min<std::size_t>(report.piece.length, stream.size() - position);
        append(burst.bytes, stream.subspan(position, length));
        position += length;
        const Duration arrival = transferTime(burst.bytes.size(), baud);
        burst.duration = std::max(burst.duration, arrival) + report.processingTime;
        if (burst.duration - arrival > toleratedBacklog || burst.bytes.size() >= longestBurst)
            bursts.push_back(std::exchange(burst, {}));
    });
    model.feed(stream);
    model.setObserver({});
    std::ignore = model.takeReplies();
    std::ignore = model.takeExtensionOutput();

    append(burst.bytes, stream.subspan(position));
    burst.duration = std::max(burst.duration, transferTime(burst.bytes.size(), baud));
    if (!burst.bytes.empty())
        bursts.push_back(std::move(burst));
    return bursts;
}

} // namespace t5
