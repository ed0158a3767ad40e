#include "engine/t5uic1/emulator/animator.h"

namespace t5 {

int Animator::Slot::frameCount() const
{
    return std::max(1, settings.lastIcon - settings.firstIcon + 1);
}

Duration Animator::Slot::interval() const
{
    return std::chrono::milliseconds(10) * std::max<int>(settings.interval, 1);
}

Animator::Frame Animator::Slot::frameAfter(std::int64_t steps) const
{
    return {settings.at, settings.library,
            static_cast<std::uint8_t>(settings.firstIcon + (position + steps) % frameCount())};
}

Animator::Frame Animator::Slot::start()
{
    settings.running = true;
    sinceFrame = {};
    if (settings.restart || position >= frameCount())
        position = 0;
    return frameAfter(0);
}

Animator::Frames Animator::configure(const SetAnimation& command)
{
    std::optional<Slot>& slot = m_slots.at(command.slot);
    slot = Slot{command, slot ? slot->position : 0, {}};
    if (!command.running)
        return {};
    return {slot->start()};
}

Animator::Frames Animator::switchTo(const SwitchAnimations& command)
{
    Frames frames;
    for (std::optional<Slot>& slot : m_slots) {
        if (!slot)
            continue;
        if ((command.running >> slot->settings.slot & 1) == 0)
            slot->settings.running = false;
        else if (!slot->settings.running)
            frames.push_back(slot->start());
    }
    return frames;
}

Animator::Frames Animator::advance(Duration elapsed)
{
    std::vector<std::pair<Duration, Frame>> due;
    for (std::optional<Slot>& slot : m_slots) {
        if (!slot || !slot->settings.running)
            continue;
        const Duration interval = slot->interval();
        const std::int64_t steps = (slot->sinceFrame + elapsed) / interval;
        for (auto step = std::max<std::int64_t>(1, steps - slot->frameCount() + 1); step <= steps;
             ++step)
            due.emplace_back(step * interval - slot->sinceFrame, slot->frameAfter(step));
        slot->position = static_cast<int>((slot->position + steps) % slot->frameCount());
        slot->sinceFrame = (slot->sinceFrame + elapsed) % interval;
    }
    std::ranges::stable_sort(due, {}, &std::pair<Duration, Frame>::first);

    Frames frames;
    for (const auto& [time, frame] : due)
        frames.push_back(frame);
    return frames;
}

std::optional<Duration> Animator::timeToNextFrame() const
{
    std::optional<Duration> soonest;
    for (const std::optional<Slot>& slot : m_slots) {
        if (slot && slot->settings.running)
            soonest =
                std::min(soonest.value_or(Duration::max()), slot->interval() - slot->sinceFrame);
    }
    return soonest;
}

} // namespace t5
