#include "engine/t5l/emulator/speaker.h"

#include "engine/t5l/formats/card.h"

namespace t5::t5l {

Samples Sound::samples(const Card& card) const
{
    constexpr std::int16_t buzzerLevel = 4000;
    Samples all;
    if (kind == Kind::Buzzer) {
        all.resize(static_cast<std::size_t>(length / playingTime(1)));
        const std::int64_t frequency = card.config.buzzerFrequency();
        for (std::int64_t index = 0; std::int16_t & sample : all)
            sample = index++ * 2 * frequency / sampleRate % 2 == 0 ? buzzerLevel : -buzzerLevel;
    } else if (kind == Kind::Music && card.sounds.contains(id)) {
        all = decodeSound(card.sounds.at(id));
    } else if (streamed) {
        all = *streamed;
    }
    for (std::int16_t& sample : all)
        sample = static_cast<std::int16_t>(std::clamp(sample * volume / fullVolume, -32768, 32767));
    return all;
}

void Speaker::play(Sound sound, Duration now)
{
    constexpr std::size_t mostKept = 32;
    const bool follows = sound.kind == Sound::Kind::Stream && !m_last.empty() &&
                         m_last.back().kind == Sound::Kind::Stream;
    const Duration left = std::exchange(m_heldBack, std::nullopt).value_or(m_end - now);
    m_end = now + (follows ? std::max(left, Duration{}) : Duration{}) + sound.length;
    if (m_last.size() == mostKept)
        m_last.pop_front();
    m_last.push_back(std::move(sound));
    ++m_count;
}

void Speaker::pause(Duration now)
{
    m_heldBack = m_heldBack.value_or(m_end - now);
}

void Speaker::reset()
{
    m_end = {};
    m_heldBack.reset();
}

std::vector<Sound> Speaker::since(std::uint64_t position) const
{
    const std::uint64_t newer = m_count - std::min(position, m_count);
    return {m_last.end() -
                static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(newer, m_last.size())),
            m_last.end()};
}

} // namespace t5::t5l
