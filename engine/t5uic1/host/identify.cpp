#include "engine/t5uic1/host/identify.h"

#include "engine/diagnostics/tr.h"

namespace t5 {

Result<QString> identifyScreen(PanelPort& port)
{
    constexpr int tries = 3;
    port.forgetReplies();
    for (int round = 0; round < tries; ++round) {
        port.send(SetRotation{Rotation::Deg90});
        if (port.expect<RotationSet>(std::chrono::milliseconds(300)))
            return Tr::tr("It answers as a DWIN T5UIC1 does, which loads DWIN_SET. A TJC or a "
                          "SYNWIT may answer alike, so look at its board too.");
    }
    if (!port.shakeHands(tries))
        return port.lost();
    return Tr::tr("It shakes hands but does not confirm a rotation, so it is no DWIN. Owners "
                  "report that of the DACAI, which loads the folder \"private\".");
}

} // namespace t5
