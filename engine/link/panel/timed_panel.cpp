#include "engine/link/panel/timed_panel.h"

namespace t5 {

TimedPanel::TimedPanel(AnyDevice panel, const Realism& realism)
    : m_realism(realism), m_baud(realism.baud.value_or(panel->baud())), m_panel(std::move(panel))
{
}

bool TimedPanel::happens(int onceIn)
{
    return onceIn > 0 && m_random() % static_cast<unsigned>(onceIn) == 0;
}

bool TimedPanel::isLost()
{
    if (m_bytesToSpare > 0) {
        --m_bytesToSpare;
    } else if (m_bytesToLose > 0) {
        --m_bytesToLose;
        return true;
    }
    return happens(m_realism.losesOneByteIn);
}

void TimedPanel::loseBytes(std::size_t skip, std::size_t count)
{
    m_bytesToSpare = skip;
    m_bytesToLose = count;
}

void TimedPanel::receive(ByteView bytes, Duration now)
{
    Bytes arrived;
    Duration time = m_wire.empty() ? now : std::max(now, m_wire.back().time);
    for (const std::uint8_t byte : bytes) {
        time += transferTime(1, m_baud);
        if (!isLost())
            m_realism.takesTime ? m_wire.push_back({byte, time}) : arrived.push_back(byte);
    }
    if (!arrived.empty())
        consume(arrived, now);
}

void TimedPanel::animateTo(Duration time)
{
    if (m_realism.animates && time > m_animatedTo) {
        // If this machine cannot keep up with a program, the panel's time falls behind.
        const Duration longest =
            m_panel->runsProgram() ? std::chrono::milliseconds(250) : Duration::max();
        m_panel->advance(std::min(time - std::exchange(m_animatedTo, time), longest));
        queueReplies(time);
    }
}

void TimedPanel::consume(ByteView bytes, Duration time)
{
    animateTo(time);
    const Duration before = m_panel->busyTime();
    m_panel->feed(bytes);
    append(m_consumed, bytes);
    m_busyUntil = time + (m_realism.takesTime ? m_panel->busyTime() - before : Duration{});
    queueReplies(m_busyUntil);
}

void TimedPanel::queueReplies(Duration time)
{
    const Bytes all = m_panel->takeReplies();
    if (all.empty())
        return;
    const Dialect::Splitter split = m_panel->dialect().splitter();
    ByteView rest = all;
    for (ByteView unsent = all; !unsent.empty();) {
        // A program's frames come a part at a time.
        const auto piece = split(rest);
        const ByteView reply = piece ? unsent.first(piece->length) : unsent;
        unsent = unsent.subspan(reply.size());
        m_repliesToLose = std::max(-1, m_repliesToLose - 1);
        if (m_repliesToLose >= 0 || happens(m_realism.losesOneReplyIn))
            continue;
        const Duration start = m_replies.empty() ? time : std::max(time, m_replies.back().first);
        m_replies.emplace_back(
            start + (m_realism.takesTime ? transferTime(reply.size(), m_baud) : Duration{}),
            Bytes(reply.begin(), reply.end()));
    }
}

void TimedPanel::work(Duration until)
{
    for (; !m_buffer.empty() && m_busyUntil <= until; m_buffer.pop_front())
        consume({&m_buffer.front().byte, 1}, std::max(m_busyUntil, m_buffer.front().time));
}

Bytes TimedPanel::advanceTo(Duration now)
{
    for (; !m_wire.empty() && m_wire.front().time <= now; m_wire.pop_front()) {
        work(m_wire.front().time);
        if (m_buffer.size() == bufferBytes)
            ++m_overflowCount;
        else if (m_wire.front().time >= m_deafUntil)
            m_buffer.push_back(m_wire.front());
    }
    work(now);
    animateTo(now);
    Bytes due;
    for (; !m_replies.empty() && m_replies.front().first <= now; m_replies.pop_front())
        append(due, m_replies.front().second);
    return due;
}

std::optional<Duration> TimedPanel::nextEvent() const
{
    Duration next = Duration::max();
    if (!m_wire.empty())
        next = m_wire.front().time;
    if (!m_buffer.empty())
        next = std::min(next, m_busyUntil);
    if (!m_replies.empty())
        next = std::min(next, m_replies.front().first);
    if (const auto wait = m_realism.animates ? m_panel->timeToNextReply() : std::nullopt)
        next = std::min(next, m_animatedTo + *wait);
    return next != Duration::max() ? std::optional(next) : std::nullopt;
}

void TimedPanel::restart(Duration now)
{
    m_panel->restart();
    m_buffer.clear();
    m_replies.clear();
    m_busyUntil = now;
    m_deafUntil = now + std::chrono::milliseconds(800);
}

void TimedPanel::operate(ByteView operation, Duration now)
{
    m_panel->operate(operation);
    queueReplies(now);
}

void TimedPanel::receiveOnExtension(ByteView bytes, Duration now)
{
    m_panel->receiveOnExtension(bytes);
    queueReplies(now);
}

} // namespace t5
