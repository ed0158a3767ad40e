#include "engine/platform/file_system.h"

#include <sys/statvfs.h>

namespace t5::platform {

bool isRemovable(const std::filesystem::path& root)
{
    const std::string& name = root.native();
    return name.starts_with("/media/") || name.starts_with("/run/media/") ||
           name.starts_with("/Volumes/");
}

std::int64_t clusterBytes(const std::filesystem::path& root)
{
    // On macOS, f_bsize is only the best size for a transfer.
    struct statvfs volume = {};
    return statvfs(root.c_str(), &volume) == 0 ? static_cast<std::int64_t>(volume.f_frsize) : 0;
}

bool isDevice(const std::filesystem::path& path)
{
    std::error_code ignored;
    return std::filesystem::is_other(path, ignored);
}

std::vector<std::filesystem::path> fontFolders()
{
    return {"/usr/share/fonts", "/usr/local/share/fonts"};
}

} // namespace t5::platform
