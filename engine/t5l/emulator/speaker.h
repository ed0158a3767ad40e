#pragma once

#include "engine/panel/line.h"
#include "engine/t5l/formats/wae.h"

#include <deque>
#include <memory>

namespace t5::t5l {

class Card;

/// Something that a panel has started to play.
struct Sound {
    enum class Kind : std::uint8_t {
        /// It ends what was playing.
        Silence,
        Buzzer,
        /// From the WAE file.
        Music,
        /// From the variables. It follows the last of its kind.
        Stream
    };
    static constexpr int fullVolume = 0x40;

    Kind kind = Kind::Silence;
    Duration length{};
    int id = 0;
    int volume = fullVolume;
    std::shared_ptr<const Samples> streamed = {};

    /// At its volume.
    [[nodiscard]] Samples samples(const Card& card) const;
};

/// The last sounds of a panel. Listeners keep their own place among them.
class Speaker {
public:
    void play(Sound sound, Duration now);
    /// What is left of a stream waits for its next part.
    void pause(Duration now);

    [[nodiscard]] std::uint64_t count() const { return m_count; }
    /// Those after the first `position`, as far as they are still kept.
    [[nodiscard]] std::vector<Sound> since(std::uint64_t position) const;
    /// As the low byte of 00A1 has it.
    [[nodiscard]] int status(Duration now) const { return m_heldBack ? 1 : now < m_end ? 2 : 0; }
    /// For a panel that starts again, as its time does.
    void reset();

private:
    std::uint64_t m_count = 0;
    std::deque<Sound> m_last;
    Duration m_end{};
    std::optional<Duration> m_heldBack;
};

} // namespace t5::t5l
