#include "engine/panel/device.h"

namespace t5 {

Bytes Device::touch(TouchPhase /*phase*/, Point /*point*/) const
{
    return {};
}

void Device::operate(ByteView /*operation*/) {}

void Device::receiveOnExtension(ByteView /*bytes*/) {}

Bytes Device::takeExtensionOutput()
{
    return {};
}

std::optional<Duration> Device::timeToNextReply() const
{
    return std::nullopt;
}

} // namespace t5
