#include "engine/platform/pseudo_terminal.h"

#include <cerrno>

// A made-up COM port needs a driver there, so hosts use TCP.

namespace t5::platform {

bool PseudoTerminal::isSupported()
{
    return false;
}

std::unique_ptr<PseudoTerminal> PseudoTerminal::open()
{
    errno = ENOSYS;
    return nullptr;
}

} // namespace t5::platform
