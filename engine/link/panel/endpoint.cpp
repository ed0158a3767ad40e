#include "engine/link/panel/endpoint.h"

namespace t5 {

Result<std::unique_ptr<Endpoint>> Endpoint::open(const EndpointAddress& address)
{
    if (address.kind == EndpointAddress::Kind::Serial)
        return openSerialEndpoint(address.name, address.baud);
    return address.kind == EndpointAddress::Kind::Tcp ? listenOnTcp(address.name)
                                                      : openPseudoTerminal(address.name);
}

} // namespace t5
