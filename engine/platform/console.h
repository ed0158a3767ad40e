#pragma once

#include <string>
#include <vector>

namespace t5::platform {

/// Makes the standard streams carry bytes unchanged, and the console take them as UTF-8. A program
/// with windows gets the console that it was started from, if any.
void prepareConsole();

/// In UTF-8, with the program's name first.
[[nodiscard]] std::vector<std::string> arguments(int argc, char** argv);

/// Whether a person is there to answer a question.
[[nodiscard]] bool isInteractive();

/// Waits for the next bytes of standard input. Empty at its end. It holds no lock, so the program
/// can end while a thread waits here.
[[nodiscard]] std::string readStandardInput();

/// From now on, Ctrl+C or a request to end no longer kills the program.
void catchStopRequests();
[[nodiscard]] bool isAskedToStop();

/// The Qt platform that needs no display and still sees the system's fonts.
[[nodiscard]] const char* headlessQtPlatform();

} // namespace t5::platform
