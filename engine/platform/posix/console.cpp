#include "engine/platform/console.h"

#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace t5::platform {
namespace {

volatile std::sig_atomic_t isSignalled = 0;

} // namespace

void prepareConsole()
{
    // A background job that reads its terminal then gets an error, and is not suspended.
    std::signal(SIGTTIN, SIG_IGN);
}

std::vector<std::string> arguments(int argc, char** argv)
{
    return {argv, argv + argc};
}

bool isInteractive()
{
    return isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0;
}

std::string readStandardInput()
{
    std::string bytes(4096, '\0');
    ssize_t count = 0;
    // A background job may come to the foreground later.
    while ((count = ::read(STDIN_FILENO, bytes.data(), bytes.size())) < 0 &&
           (errno == EINTR || errno == EAGAIN || errno == EIO))
        usleep(100'000);
    bytes.resize(count > 0 ? static_cast<std::size_t>(count) : 0);
    return bytes;
}

void catchStopRequests()
{
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int /*number*/) { isSignalled = 1; });
}

bool isAskedToStop()
{
    return isSignalled != 0;
}

const char* headlessQtPlatform()
{
    return "offscreen";
}

} // namespace t5::platform
