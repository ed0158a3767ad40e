#pragma once

#include "engine/panel/line.h"
#include "engine/t5l/emulator/draw/layout_flags.h"
#include "engine/t5l/formats/card.h"

namespace t5::t5l {

/// Which pixels of an icon are left out.
struct Keying {
    std::uint8_t mode = 0;
    std::uint8_t filter = 0;
    Overlay overlay = {};
};

/// What controls draw on, and with.
struct Stage {
    Surface& screen;
    const Card& card;
    const Ram& ram;
    /// Since the page was shown.
    Duration time{};
    LayoutFlags layoutFlags = LayoutFlags::Confirmed;
    /// Since the current control's variable changed. Nothing if it has not on this page.
    std::optional<Duration> sinceChange = {};
    /// How soon the screen has to be drawn again, if anything moves.
    std::optional<Duration> refreshInterval = {};

    void refreshEvery(Duration interval)
    {
        refreshInterval = std::min(interval, refreshInterval.value_or(interval));
    }

    /// `transparency` is how much of the screen shows through, of 256.
    void pastePage(int page, Rect from, Point to, int transparency = 0);
    void drawImage(const Surface& image, Rect from, Point at, Keying keying);
    /// Returns its size, which is empty if there is none.
    Size drawIcon(int slot, int id, Point at, Keying keying);
    /// `pivot` is in the icon, and comes to lie at `at`.
    void drawTurnedIcon(int slot, int id, Point pivot, Point at, double degrees, Keying keying);
    void drawGlyph(const Glyph& glyph, Point at, Color color, Rect clip);
    /// In cells twice as high as they are wide.
    void drawAscii(std::string_view text, Point at, int font, int width, Color color);

    /// The top bit of a record's flags.
    [[nodiscard]] bool isProportional(unsigned flags) const
    {
        return flags >= 0x80 && layoutFlags != LayoutFlags::None;
    }
};

/// `part` of 256 is `over`.
[[nodiscard]] Color mixed(Color under, Color over, int part);

/// When the variable of each animated icon on the page last changed.
class IconClocks {
public:
    void follow(std::span<const DisplayRecord> records, const Ram& ram, Duration pageShownAt,
                Duration now);
    [[nodiscard]] std::optional<Duration> sinceChange(std::size_t index, Duration now) const;

private:
    struct Seen {
        std::uint16_t value = 0;
        std::optional<Duration> changedAt = {};
    };

    const DisplayRecord* m_page = nullptr;
    Duration m_pageShownAt{};
    std::map<std::size_t, Seen> m_seen;
};

} // namespace t5::t5l
