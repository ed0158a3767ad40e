#include "engine/t5uic1/formats/library_budget.h"

#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/panel_jpeg.h"

#include <algorithm>

namespace t5 {
namespace {

using Icons = std::map<std::uint8_t, BudgetedIcon>;

/// Below this, damage to the new icons is worse than a second encoding of the kept ones.
constexpr int fairQuality = 70;

std::size_t bytesOf(const IconLibrary& library)
{
    std::size_t bytes = iconDirectoryBytes;
    for (const auto& [number, icon] : library)
        bytes += icon.jpeg.size();
    return bytes;
}

IconLibrary encodedAt(const Icons& icons, int quality, bool includingKept)
{
    IconLibrary library;
    for (const auto& [number, icon] : icons) {
        PackedIcon& packed = library[number] = icon.packed;
        auto jpeg = includingKept || !icon.isKept ? encodeIcon(icon.image, quality) : std::nullopt;
        if (jpeg && jpeg->size() < packed.jpeg.size())
            packed.jpeg = std::move(*jpeg);
    }
    return library;
}

/// Gives kept icons their own bytes back while there is room, those that need least first.
void restoreKept(FittedLibrary& fitted, const Icons& icons, std::size_t maxBytes)
{
    std::vector<std::pair<std::size_t, std::uint8_t>> byGrowth;
    for (const auto& [number, icon] : icons) {
        if (icon.isKept)
            byGrowth.emplace_back(icon.packed.jpeg.size() - fitted.icons[number].jpeg.size(),
                                  number);
    }
    std::ranges::sort(byGrowth);
    std::size_t room = maxBytes - bytesOf(fitted.icons);
    for (const auto& [growth, number] : byGrowth) {
        if (growth <= room) {
            room -= growth;
            fitted.icons[number] = icons.at(number).packed;
        } else {
            fitted.givenUp.push_back(number);
        }
    }
    std::ranges::sort(fitted.givenUp);
}

/// Metadata and loose Huffman tables go before any pixel changes.
Icons withoutWaste(Icons icons)
{
    for (auto& [number, icon] : icons) {
        if (auto jpeg = icon.isKept ? tidiedJpeg(icon.packed.jpeg) : std::nullopt;
            jpeg && jpeg->size() < icon.packed.jpeg.size())
            icon.packed.jpeg = std::move(*jpeg);
    }
    return icons;
}

} // namespace

std::optional<FittedLibrary> fitLibrary(const Icons& untidy, int quality, std::size_t maxBytes,
                                        const Progress& progress)
{
    const Icons icons = withoutWaste(untidy);
    for (const bool includingKept : {false, true}) {
        std::optional<FittedLibrary> best;
        int low = includingKept ? minJpegQuality : std::min(fairQuality, quality);
        int high = quality;
        while (low <= high && !progress.isCancelled()) {
            const int tried = (low + high + 1) / 2;
            if (IconLibrary library = encodedAt(icons, tried, includingKept);
                bytesOf(library) <= maxBytes) {
                best = {std::move(library), tried, {}};
                low = tried + 1;
            } else {
                high = tried - 1;
            }
        }
        if (best && !progress.isCancelled()) {
            restoreKept(*best, icons, maxBytes);
            return best;
        }
    }
    return std::nullopt;
}

} // namespace t5
