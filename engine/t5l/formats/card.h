#pragma once

#include "engine/panel/dwin_set.h"
#include "engine/pixels/surface.h"
#include "engine/t5l/formats/config.h"
#include "engine/t5l/formats/display_file.h"
#include "engine/t5l/formats/fonts.h"
#include "engine/t5l/formats/icl.h"
#include "engine/t5l/formats/touch_file.h"
#include "engine/t5l/formats/wae.h"

#include <memory>
#include <mutex>
#include <set>

namespace t5::t5l {

/// What a panel has in its flash after loading a set. It may be shared between threads.
class Card {
public:
    using Image = std::shared_ptr<const Surface>;

    /// Where a set without a CFG file has them.
    enum class Backgrounds : std::uint8_t { Guessed, AsConfigured };

    /// Refuses a set with a file that is cut short or damaged.
    [[nodiscard]] static Result<std::shared_ptr<const Card>>
    read(const DwinSet& set, Backgrounds backgrounds = Backgrounds::Guessed);

    /// What it was read from.
    DwinSet set;
    Config config;
    DisplayFile displays;
    TouchFile touches;
    std::map<int, Icl> libraries;
    Fonts fonts;
    /// Where the drawing controls have their commands.
    std::set<Vp> drawingLists;
    /// The power-on values, as an image of the variable space of any length.
    Bytes values;
    /// What the set puts into the NOR flash, by byte offset.
    std::map<std::size_t, Bytes> databases;
    /// The first T5L51*.BIN and the first DWINOS*.BIN that can be run. Null if there is none.
    std::shared_ptr<const Bytes> program;
    std::shared_ptr<const Bytes> byteCode;
    /// Of the WAE file in the CFG's slot, if it can be read.
    Wae sounds;

    /// As the viewer sees it: that of most backgrounds, or else what the CFG file says.
    [[nodiscard]] Size screenSize() const { return m_screenSize; }
    /// Those with a background or a control.
    [[nodiscard]] std::set<int> pages() const;
    [[nodiscard]] std::span<const DisplayRecord> displaysOn(int page) const;

    /// Null if there is none.
    [[nodiscard]] const PackedIcon* find(int slot, int id) const;
    [[nodiscard]] Image image(int slot, int id) const;
    [[nodiscard]] Image background(int page) const { return image(config.backgroundSlot(), page); }
    [[nodiscard]] std::shared_ptr<const Glyph> glyph(const GlyphRequest& request) const;

private:
    [[nodiscard]] Result<> add(const SetFile& file, const QString& path);
    void guessBackgroundSlot();
    void measureScreen();
    void makeRoom(std::int64_t pixels) const;

    Size m_screenSize;

    mutable std::mutex m_cacheLock;
    mutable std::map<std::pair<int, int>, Image> m_images;
    mutable std::map<std::array<int, 5>, std::shared_ptr<const Glyph>> m_glyphs;
    mutable std::int64_t m_cachedPixels = 0;
};

using CardRef = std::shared_ptr<const Card>;

} // namespace t5::t5l
