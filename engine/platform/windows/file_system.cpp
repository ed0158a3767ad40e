#include "engine/platform/file_system.h"

#include <windows.h>

#include <array>

namespace t5::platform {
namespace {

/// With backslashes, and one at its end.
std::wstring asRoot(const std::filesystem::path& root)
{
    return (root / "").make_preferred().native();
}

} // namespace

bool isRemovable(const std::filesystem::path& root)
{
    return GetDriveTypeW(asRoot(root).c_str()) == DRIVE_REMOVABLE;
}

std::int64_t clusterBytes(const std::filesystem::path& root)
{
    DWORD sectors = 0;
    DWORD sectorBytes = 0;
    DWORD unused = 0;
    GetDiskFreeSpaceW(asRoot(root).c_str(), &sectors, &sectorBytes, &unused, &unused);
    return std::int64_t{sectors} * sectorBytes;
}

bool isDevice(const std::filesystem::path& path)
{
    // Windows turns a reserved name, such as NUL or COM3, into \\.\NUL or \\.\COM3.
    std::array<wchar_t, MAX_PATH> full{};
    GetFullPathNameW(path.c_str(), MAX_PATH, full.data(), nullptr);
    return std::wstring_view(full.data()).starts_with(LR"(\\.\)");
}

std::vector<std::filesystem::path> fontFolders()
{
    std::array<wchar_t, MAX_PATH> windows{};
    GetWindowsDirectoryW(windows.data(), MAX_PATH);
    return {std::filesystem::path(windows.data()) / "Fonts"};
}

} // namespace t5::platform
