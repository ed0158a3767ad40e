#include "engine/t5uic1/host/sending.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/protocol/encoder.h"

namespace t5 {

Diagnostics sendStream(PanelPort& port, ByteView stream, Panel& model, Progress& progress)
{
    const QString& name = port.settings().name;
    const std::vector<Burst> bursts = pace(stream, model, port.settings().baud);
    for (std::size_t i = 0; i < bursts.size() && port.isOpen(); ++i) {
        if (!progress.reach(static_cast<std::int64_t>(i), std::ssize(bursts)))
            return {{codes::cancelled, name,
                     Tr::tr("It was cancelled, and the panel has part of it.")}};
        port.send(bursts[i]);
    }
    port.waitUntilFree();
    port.forgetHandshakes();
    port.send(Handshake{});
    const bool isConfirmed = port.expect<HandshakeOk>(std::chrono::milliseconds(1500)).has_value();
    if (port.takeCrcFailure())
        return {{codes::portCrc, name,
                 Tr::tr("The panel received a damaged frame. Check the wiring, and send again.")}};
    if (!port.isOpen())
        return {{codes::portLost, name,
                 Tr::tr("The connection broke, so the panel may show part of the screen. Check the "
                        "cable, and send again.")}};
    if (!isConfirmed)
        return {{codes::portUnconfirmed, name,
                 Tr::tr("The screen was sent, but the panel did not answer afterwards. If it shows "
                        "the wrong thing, check its power and send again.")}};
    return {};
}

} // namespace t5
