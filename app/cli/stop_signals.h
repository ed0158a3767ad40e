#pragma once

#include <QObject>

#include <functional>

namespace t5::cli {

/// Calls `stop` from the event loop at SIGINT or SIGTERM, for as long as `context` lives.
void onStopSignal(QObject* context, const std::function<void()>& stop);

/// Whether a person is there to answer a question.
[[nodiscard]] bool isInteractive();

} // namespace t5::cli
