#pragma once

#include "engine/panel/dwin_set.h"
#include "engine/pixels/surface.h"
#include "engine/t5uic1/emulator/finding_log.h"
#include "engine/t5uic1/emulator/panel_setup.h"

#include <bitset>
#include <memory>
#include <unordered_map>

namespace t5 {

/// The 16 banks, and the pictures and icons decoded from them.
class PictureMemory {
public:
    /// Null if there is nothing to draw; the log then says why.
    using Image = std::shared_ptr<const Surface>;

    PictureMemory(Bytes contents, std::bitset<bankCount> contestedBanks,
                  std::shared_ptr<const LooseImages> looseImages = {});

    [[nodiscard]] ByteView bytes() const { return *m_bytes; }
    void store(Bank bank, ByteView contents);

    /// The picture as it looks on a panel with this rotation.
    [[nodiscard]] Image picture(Bank bank, Rotation rotation, FindingLog& log);
    [[nodiscard]] Image icon(Bank library, std::uint8_t number, FindingLog& log);

    /// The JPEG at `address`, which may have other bytes after it.
    [[nodiscard]] static Image sramIcon(ByteView sram, std::uint16_t address, FindingLog& log);

private:
    struct Decoded {
        Image image;
        std::optional<Finding> finding;
        /// For a library that is missing, the one that has its icons.
        int standIn = 0;
    };

    static Decoded decode(ByteView data, Finding ifMissing, Finding ifUnusable);
    [[nodiscard]] ByteView from(Bank bank) const;
    [[nodiscard]] bool holds(int library, int number) const;
    [[nodiscard]] Decoded whyMissing(int library, int number) const;
    template <class Decode>
    Image cached(int key, FindingDetail detail, FindingLog& log, Decode decodeNow);

    /// Shared with copies, and replaced when a bank is stored.
    std::shared_ptr<const Bytes> m_bytes;
    std::bitset<bankCount> m_contestedBanks;
    std::shared_ptr<const LooseImages> m_loose;
    std::unordered_map<int, Decoded> m_cache;
    std::int64_t m_cachedPixels = 0;
};

} // namespace t5
