#include "engine/platform/console.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <span>

namespace t5::platform {
namespace {

std::atomic<bool> isSignalled = false;

BOOL WINAPI onConsoleEvent(DWORD event)
{
    isSignalled = true;
    // A console that closes kills the program as soon as this returns.
    if (event == CTRL_CLOSE_EVENT)
        Sleep(4000);
    return TRUE;
}

/// `_isatty()` would count NUL.
bool isConsole(DWORD stream)
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(stream), &mode) != 0;
}

} // namespace

void prepareConsole()
{
    if (_fileno(stdout) < 0 && AttachConsole(ATTACH_PARENT_PROCESS) != 0) {
        std::freopen("CONOUT$", "w", stdout);
        std::freopen("CONOUT$", "w", stderr);
    }
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
    }
    // The console outlives the program, so it gets its own code page back.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8) != 0)
        std::atexit([] { SetConsoleOutputCP(before); });
}

std::vector<std::string> arguments(int /*argc*/, char** /*argv*/)
{
    // `argv` has lost whatever the user's code page lacks.
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> all;
    for (const wchar_t* argument : std::span(wide, static_cast<std::size_t>(count))) {
        const std::u8string utf8 = std::filesystem::path(argument).u8string();
        all.emplace_back(utf8.begin(), utf8.end());
    }
    LocalFree(wide);
    return all;
}

bool isInteractive()
{
    return isConsole(STD_INPUT_HANDLE) && isConsole(STD_ERROR_HANDLE);
}

std::string readStandardInput()
{
    std::string bytes(4096, '\0');
    DWORD count = 0;
    ReadFile(GetStdHandle(STD_INPUT_HANDLE), bytes.data(), static_cast<DWORD>(bytes.size()), &count,
             nullptr);
    bytes.resize(count);
    return bytes;
}

void catchStopRequests()
{
    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

bool isAskedToStop()
{
    return isSignalled;
}

const char* headlessQtPlatform()
{
    // The offscreen platform has no font database here, and this one needs no display server.
    return "windows";
}

} // namespace t5::platform
