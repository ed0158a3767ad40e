#include "app/cli/stop_signals.h"

#include <QTimer>

#include <csignal>
#include <cstdio>

#ifdef Q_OS_UNIX
#include <unistd.h>
#else
#include <io.h>
#endif

namespace t5::cli {
namespace {
volatile std::sig_atomic_t isSignalled = 0;

} // namespace

void onStopSignal(QObject* context, const std::function<void()>& stop)
{
    // A handler may do next to nothing, so a timer looks for what it leaves.
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int /*number*/) { isSignalled = 1; });
    auto* timer = new QTimer(context);
    QObject::connect(timer, &QTimer::timeout, context, [stop] {
        if (isSignalled != 0)
            stop();
    });
    timer->start(20);
}

bool isInteractive()
{
    return isatty(fileno(stdin)) != 0 && isatty(fileno(stderr)) != 0;
}

} // namespace t5::cli
