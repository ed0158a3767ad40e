// The part of the panel that makes sound and PWM, and exports pixels.

#include "engine/diagnostics/tr.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {

QString PwmOutput::toString() const
{
    return fill("%1 Hz, %2%", QString::number(frequency, 'f', frequency < 100 ? 2 : 0),
                QString::number(100 * duty, 'f', 1));
}

std::optional<PwmOutput> Panel::pwm(std::size_t channel) const
{
    constexpr double pwmClock = 825'753'600;
    const auto [divider, period] = m_pwmSetups.at(channel);
    if (divider == 0 || period == 0)
        return std::nullopt;
    const double highTime = ram().word(system::pwmHighTime + static_cast<int>(channel));
    return PwmOutput{pwmClock / (divider * period), std::min(highTime / period, 1.0)};
}

void Panel::playSound()
{
    const ByteView request = ram().bytes(system::sound, 4);
    const int id = request[0];
    const Duration buzz = request[1] * std::chrono::milliseconds(8);
    const auto milliseconds = [](Duration time) { return time / std::chrono::milliseconds(1); };
    if (!card().config.playsMusic()) {
        m_machine.speaker.play({Sound::Kind::Buzzer, buzz}, m_machine.now);
        drop(Finding::Sound, fill(Tr::tr("The buzzer sounds for %1 ms."), milliseconds(buzz)));
    } else if (const auto length = m_machine.playMusic(id)) {
        drop(Finding::Sound, fill(Tr::tr("Sound %1 plays for %2 ms, at %3% of its volume."), id,
                                  milliseconds(*length), request[2] * 100 / Sound::fullVolume));
    } else {
        drop(Finding::MissingSound,
             fill(Tr::tr("Sound %1 is not in a WAE file in slot %2, where the CFG file has the "
                         "music. Add it, or choose the buzzer there."),
                  id, card().config.musicSlot()));
    }
    m_machine.ram.setWord(system::sound, id << 8);
}

void Panel::streamSound()
{
    enum Mode : std::uint8_t { Stop, Pause, Start };
    constexpr std::size_t mostWords = 0x2000;
    const unsigned mode = ram().word(system::soundStream) & 0xFFU;
    if (mode == Pause)
        return m_machine.speaker.pause(m_machine.now);
    if (mode != Start)
        return m_machine.speaker.play({}, m_machine.now);

    auto samples = std::make_shared<Samples>();
    for (ByteView data =
             ram().bytes(static_cast<Vp>(ram().word(system::soundStream + 2)),
                         2 * std::min<std::size_t>(ram().word(system::soundStream + 3), mostWords));
         data.size() >= 2; data = data.subspan(2))
        samples->push_back(static_cast<std::int16_t>(readBigEndian(data.first(2))));
    m_machine.speaker.play({Sound::Kind::Stream, playingTime(samples->size()), 0,
                            ram().word(system::sound + 1) >> 8U, samples},
                           m_machine.now);
    drop(Finding::Sound, Tr::tr("Samples from the variables are played."));
}

void Panel::exportBitmap()
{
    const auto word = [this](int index) -> int { return ram().word(system::bitmapExport + index); };
    settle();
    const Surface& shown = screen();
    const Rect area{word(1), word(2), word(3), word(4)};
    if (area.isEmpty() || !shown.bounds().contains(area.bottomRight())) {
        drop(Finding::BadValue, Tr::tr("The area of the bitmap export is empty or reaches past the "
                                       "screen, and nothing was exported."));
        return;
    }
    const auto rowBytes = static_cast<std::size_t>(area.size().width + 31) / 32 * 4;
    Bytes bits;
    for (int y = area.top; y <= area.bottom; ++y) {
        Bytes row(rowBytes);
        for (std::size_t x = 0; const Color pixel : shown.run({area.left, y}, area.size().width)) {
            if (pixel.red5() + pixel.green6() + pixel.blue5() > 62)
                row[x / 8] |= static_cast<std::uint8_t>(0x80U >> x % 8);
            ++x;
        }
        append(bits, row);
    }
    m_machine.ram.write(static_cast<Vp>(word(5)), bits);
}

} // namespace t5::t5l
