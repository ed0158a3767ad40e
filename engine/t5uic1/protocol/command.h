#pragma once

#include "engine/t5uic1/protocol/drawing_commands.h"
#include "engine/t5uic1/protocol/picture_commands.h"
#include "engine/t5uic1/protocol/system_commands.h"

#include <variant>

namespace t5 {

/// Everything that a host can send.
using Command =
    std::variant<Handshake, Clear, DrawPoints, DrawLines, DrawRectangle, DrawBitmap, MoveArea,
                 DrawText, DrawNumber, DrawQrCode, ShowPicture, DrawIcons, DrawSramIcon,
                 CachePicture, CopyFromAreaOne, CopyFromArea, SetAnimation, SwitchAnimations,
                 DrawEan13, SetBacklight, WriteMemory, ReadMemory, StoreSram, SetRotation,
                 SetExtensionBaud, SendExtension, Refresh>;

} // namespace t5
