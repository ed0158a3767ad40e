#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

namespace t5::platform {

/// Whether the volume that is mounted at `root` may be a memory card.
[[nodiscard]] bool isRemovable(const std::filesystem::path& root);
/// 0 if it cannot be told.
[[nodiscard]] std::int64_t clusterBytes(const std::filesystem::path& root);

/// Whether it names a device or a pipe, such as /dev/null or NUL.
[[nodiscard]] bool isDevice(const std::filesystem::path& path);

/// Where the system keeps its fonts, as far as Qt does not say.
[[nodiscard]] std::vector<std::filesystem::path> fontFolders();

} // namespace t5::platform
