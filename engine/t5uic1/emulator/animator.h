#pragma once

#include "engine/t5uic1/protocol/timing.h"

#include <array>
#include <optional>

namespace t5 {

/// The timing of the 16 animations. It says which icons to draw, and draws none itself.
class Animator {
public:
    struct Frame {
        Point at;
        Bank library{};
        std::uint8_t icon = 0;
    };
    using Frames = std::vector<Frame>;

    /// Each of these returns the frames that fall due, in the order to draw them.
    [[nodiscard]] Frames configure(const SetAnimation& command);
    [[nodiscard]] Frames switchTo(const SwitchAnimations& command);
    /// Leaves out frames that the same frame covers again later, so long times cost nothing.
    [[nodiscard]] Frames advance(Duration elapsed);

    /// Nothing while no animation runs.
    [[nodiscard]] std::optional<Duration> timeToNextFrame() const;

private:
    struct Slot {
        SetAnimation settings;
        /// Counted from the first icon.
        int position = 0;
        Duration sinceFrame{};

        [[nodiscard]] int frameCount() const;
        [[nodiscard]] Duration interval() const;
        [[nodiscard]] Frame frameAfter(std::int64_t steps) const;
        Frame start();
    };

    std::array<std::optional<Slot>, animationSlotCount> m_slots;
};

} // namespace t5
