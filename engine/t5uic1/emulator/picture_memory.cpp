#include "engine/t5uic1/emulator/picture_memory.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"

#include <algorithm>
#include <ranges>

namespace t5 {

PictureMemory::PictureMemory(Bytes contents, std::bitset<bankCount> contestedBanks,
                             std::shared_ptr<const LooseImages> looseImages)
    : m_contestedBanks(contestedBanks), m_loose(std::move(looseImages))
{
    contents.resize(pictureMemoryBytes, 0xFF);
    m_bytes = std::make_shared<const Bytes>(std::move(contents));
}

void PictureMemory::store(Bank bank, ByteView contents)
{
    const auto index = static_cast<std::size_t>(bank);
    Bytes changed = *m_bytes;
    std::ranges::copy(contents.first(bankBytes), &changed[index * bankBytes]);
    m_bytes = std::make_shared<const Bytes>(std::move(changed));
    m_contestedBanks[index] = false;
    // A library that starts in an earlier bank may reach into this one.
    m_cache.clear();
    m_cachedPixels = 0;
}

ByteView PictureMemory::from(Bank bank) const
{
    return bytes().subspan(static_cast<std::size_t>(bank) * bankBytes);
}

bool PictureMemory::holds(int library, int number) const
{
    if (m_loose)
        return m_loose->libraries.contains(library) &&
               m_loose->libraries.at(library).contains(number);
    const ByteView contents = from(static_cast<Bank>(library));
    const IconEntry entry = iconEntry(contents, static_cast<std::uint8_t>(number));
    return !entry.isEmpty() && entry.liesWithin(contents.size()) &&
           inspectJpeg(contents.subspan(entry.offset, entry.length));
}

PictureMemory::Decoded PictureMemory::whyMissing(int library, int number) const
{
    const auto isThere = [&](int icon) { return holds(library, icon); };
    for (int other =
             std::ranges::any_of(std::views::iota(0, iconSlotCount), isThere) ? -1 : bankCount - 1;
         other >= 0; --other) {
        if (holds(other, number))
            return {nullptr, Finding::MissingLibrary, other};
    }
    return {nullptr, Finding::MissingIcon};
}

PictureMemory::Decoded PictureMemory::decode(ByteView data, Finding ifMissing, Finding ifUnusable)
{
    const auto header = inspectJpeg(data);
    if (!header)
        return {nullptr, ifMissing};
    auto surface = header->isPanelSafe() ? decodeJpeg(data) : std::nullopt;
    if (!surface)
        return {nullptr, ifUnusable};
    return {std::make_shared<const Surface>(std::move(*surface)),
            header->isOddWidth444() ? std::optional(Finding::OddWidthIcon) : std::nullopt};
}

template <class Decode>
PictureMemory::Image PictureMemory::cached(int key, FindingDetail detail, FindingLog& log,
                                           Decode decodeNow)
{
    constexpr std::int64_t maxCachedPixels = 16'000'000;
    auto found = m_cache.find(key);
    if (found == m_cache.end()) {
        if (m_cachedPixels > maxCachedPixels) {
            m_cache.clear();
            m_cachedPixels = 0;
        }
        found = m_cache.emplace(key, decodeNow()).first;
        if (found->second.image)
            m_cachedPixels += found->second.image->size().area();
    }
    const auto& [image, finding, standIn] = found->second;
    detail.second = finding == Finding::MissingLibrary ? standIn : detail.second;
    if (m_contestedBanks[static_cast<std::size_t>(detail.first)])
        log.report(Finding::GuessLoadOrder, {detail.first});
    if (finding)
        log.report(*finding, finding == Finding::OddWidthIcon ? FindingDetail{} : detail);
    return image;
}

PictureMemory::Image PictureMemory::picture(Bank bank, Rotation rotation, FindingLog& log)
{
    const int key = -1 - (number(bank) * 4 + static_cast<int>(rotation));
    return cached(key, {number(bank)}, log, [&] {
        Decoded decoded =
            decode(from(bank).first(bankBytes), Finding::MissingPicture, Finding::UnusablePicture);
        if (m_loose && m_loose->pictures.contains(number(bank)))
            decoded.image = Image(m_loose, &m_loose->pictures.at(number(bank)));
        if (decoded.image)
            decoded = {std::make_shared<const Surface>(decoded.image->turnedClockwise(rotation)),
                       {}};
        return decoded;
    });
}

PictureMemory::Image PictureMemory::icon(Bank library, std::uint8_t number, FindingLog& log)
{
    const int bank = t5::number(library);
    return cached(bank * iconSlotCount + number, {bank, number}, log, [&] {
        if (m_loose && holds(bank, number))
            return Decoded{Image(m_loose, &m_loose->libraries.at(bank).at(number)), {}};
        const ByteView contents = from(library);
        const IconEntry entry = iconEntry(contents, number);
        if (entry.isEmpty() || !entry.liesWithin(contents.size()))
            return whyMissing(bank, number);
        return decode(contents.subspan(entry.offset, entry.length), Finding::UnusableIcon,
                      Finding::UnusableIcon);
    });
}

PictureMemory::Image PictureMemory::sramIcon(ByteView sram, std::uint16_t address, FindingLog& log)
{
    const auto [image, finding, standIn] =
        decode(sram.subspan(std::min<std::size_t>(address, sram.size())), Finding::MissingSramIcon,
               Finding::MissingSramIcon);
    if (finding)
        log.report(*finding, {image ? 0 : address});
    return image;
}

} // namespace t5
