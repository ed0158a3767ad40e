#pragma once

#include "engine/panel/line.h"
#include "engine/t5l/emulator/speaker.h"
#include "engine/t5l/formats/card.h"
#include "engine/t5l/protocol/dialect.h"

namespace t5::t5l {

/// The panel looks at its variables this often.
inline constexpr Duration cycle = std::chrono::milliseconds(20);

/// Counts findings in bounded memory: each case is listed once, with its first offset.
class FindingLog {
public:
    void enter(std::optional<std::uint64_t> offset);
    void report(Finding finding, const QString& message);
    /// Those since `enter()`.
    [[nodiscard]] FindingBits current() const { return m_current; }
    [[nodiscard]] Diagnostics diagnostics(const QString& file) const;

private:
    Diagnostics m_cases;
    std::optional<std::uint64_t> m_offset;
    FindingBits m_current;
};

/// What the parts of the emulated panel share.
struct Machine {
    CardRef card;
    Ram ram = {};
    int page = 0;
    /// Since power-on.
    Duration now{};
    Duration pageShownAt{};
    /// Counts the page changes, even those to the same page.
    std::uint64_t pageChanges = 0;
    /// As byte 5 of the CFG file has them.
    std::uint8_t switches = card->config.switches();
    Bytes replies = {};
    FindingLog log = {};
    Speaker speaker = {};
    /// An 8051 program takes the protocol's place, and has to look for uploads itself.
    bool hasProtocol = true;

    void showPage(int next);
    void reply(ByteView body);
    /// Tells the host of these variables, if the panel is set to.
    void upload(Vp vp, int words);
    /// The same, whatever it is set to.
    void tell(Vp vp, int words);
    /// Returns how long it is. Nothing if the set lacks it.
    std::optional<Duration> playMusic(int id);
    /// For a touch on a control with this sound, if the panel is set to.
    void click(int id);
};

} // namespace t5::t5l
