#include "engine/t5l/emulator/machine.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {

void FindingLog::enter(std::optional<std::uint64_t> offset)
{
    m_offset = offset;
    m_current.reset();
}

void FindingLog::report(Finding finding, const QString& message)
{
    constexpr std::size_t mostCases = 256;
    const DiagnosticCode code = dialectFor(false).codes().at(static_cast<std::size_t>(finding));
    m_current.set(static_cast<std::size_t>(finding));
    const auto same = std::ranges::find_if(m_cases, [&](const Diagnostic& each) {
        return each.code == code && (each.message == message || m_cases.size() >= mostCases);
    });
    if (same != m_cases.end())
        ++same->count;
    else
        m_cases.push_back({code, {}, message, m_offset});
}

Diagnostics FindingLog::diagnostics(const QString& file) const
{
    Diagnostics all = m_cases;
    for (Diagnostic& each : all)
        each.file = file;
    return all;
}

void Machine::showPage(int next)
{
    if (card->find(card->config.backgroundSlot(), next) == nullptr)
        log.report(Finding::MissingPage, fill(Tr::tr("Page %1 has no background in the set, so it "
                                                     "is black here. Add it, or go to another."),
                                              next));
    page = next;
    pageShownAt = now;
    ++pageChanges;
}

void Machine::reply(ByteView body)
{
    append(replies, frameFor(body, card->config.hasCrc()));
}

void Machine::tell(Vp vp, int words)
{
    words = std::min(words, mostWordsRead(card->config.hasCrc()));
    reply(valuesBody(vp, ram.bytes(vp, 2 * static_cast<std::size_t>(words))));
}

std::optional<Duration> Machine::playMusic(int id)
{
    if (!card->sounds.contains(id))
        return std::nullopt;
    const Duration length = playingTime(card->sounds.at(id).size());
    speaker.play({Sound::Kind::Music, length, id, ram.word(system::sound + 1) >> 8U}, now);
    return length;
}

void Machine::click(int id)
{
    constexpr unsigned clicks = 0x08;
    if ((switches & clicks) != 0 && card->config.playsMusic())
        playMusic(id);
    else if ((switches & clicks) != 0)
        speaker.play({Sound::Kind::Buzzer, card->config.clickTime()}, now);
}

void Machine::upload(Vp vp, int words)
{
    constexpr unsigned tellsHost = 0x10;
    if ((switches & tellsHost) == 0)
        return;
    words = std::min(words, mostWordsRead(card->config.hasCrc()));
    if (hasProtocol)
        tell(vp, words);
    const int address = static_cast<int>(vp);
    ram.write(system::lastUpload, wordBytes({0x5A00 | address >> 8, address << 8 | words}));
}

} // namespace t5::t5l
