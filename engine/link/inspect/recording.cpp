#include "engine/link/inspect/recording.h"

namespace t5 {
namespace {

/// One takes about 0.3 MB, or twice that for the Ender kernel.
constexpr std::size_t mostMoments = 128;

} // namespace

Recording::Recording(AnyDevice start, int baud) : m_latest(std::move(start)), m_baud(baud)
{
    m_latest->clearFindings();
    keepMoment();
}

void Recording::append(ByteView bytes)
{
    t5::append(m_bytes[0], bytes);
    observe([&] { m_latest->feed(bytes); }, std::nullopt);
}

void Recording::append(Flow flow, ByteView bytes, Duration time)
{
    advanceTo(time);
    if (flow == Flow::Local) {
        operate(bytes);
        return;
    }
    t5::append(m_bytes.at(static_cast<std::size_t>(flow)), bytes);
    if (flow == Flow::ToPanel) {
        observe([&] { m_latest->feed(bytes); }, m_now);
        keepMomentIfDue();
        return;
    }
    const std::size_t before = size();
    while (const auto piece = m_splitReplies(bytes))
        m_entries.push_back({.time = m_now,
                             .findings = {},
                             .offset = static_cast<std::uint32_t>(piece->offset),
                             .length = static_cast<std::uint32_t>(piece->length),
                             .flow = flow,
                             .kind = piece->kind});
    if (size() > before)
        keepMomentIfDue();
}

void Recording::operate(ByteView operation)
{
    Bytes& operations = m_bytes.at(static_cast<std::size_t>(Flow::Local));
    m_entries.push_back({.time = m_now,
                         .findings = {},
                         .offset = static_cast<std::uint32_t>(operations.size()),
                         .length = static_cast<std::uint32_t>(operation.size()),
                         .flow = Flow::Local});
    t5::append(operations, operation);
    observe([&] { m_latest->operate(operation); }, m_now);
    keepMomentIfDue();
}

void Recording::advanceTo(Duration time)
{
    m_isLive = true;
    if (time > m_now)
        observe([&] { m_latest->advance(time - std::exchange(m_now, time)); }, time);
}

void Recording::finish()
{
    observe([this] { m_latest->endStream(); }, std::nullopt);
}

bool Recording::isFull() const
{
    return size() >= maxEntries || m_bytes[0].size() + m_bytes[1].size() >= maxBytes;
}

void Recording::observe(const std::function<void()>& feed, std::optional<Duration> time)
{
    m_latest->setListener([this, time](const PieceReport& report) { log(report, time); });
    const std::int64_t workBefore = m_latest->workOfTime();
    feed();
    m_workSinceMoment += m_latest->workOfTime() - workBefore;
    m_latest->setListener({});
    // Nobody may ever take them.
    constexpr std::size_t mostKept = 65536;
    if (m_replies.size() > mostKept)
        m_replies.clear();
    t5::append(m_replies, m_latest->takeReplies());
    std::ignore = m_latest->takeExtensionOutput();
}

void Recording::log(const PieceReport& report, std::optional<Duration> time)
{
    const StreamPiece& piece = report.piece;
    m_firstOffset = m_firstOffset.value_or(piece.offset);
    if (!time)
        m_now += std::max(transferTime(piece.length, m_baud), report.processingTime);
    const auto narrow = [](int value) { return static_cast<std::int16_t>(value); };
    const Rect area = report.area;
    const std::uint64_t offset = piece.offset - *m_firstOffset;
    m_entries.push_back(
        {m_now,
         report.findings,
         static_cast<std::uint32_t>(offset),
         static_cast<std::uint32_t>(std::min(piece.length, m_bytes[0].size() - offset)),
         {narrow(area.left), narrow(area.top), narrow(area.right), narrow(area.bottom)},
         Flow::ToPanel,
         piece.kind});

    m_loggedBytes = offset + piece.length;
    m_workSinceMoment += report.work;
    if (m_workSinceMoment >= m_workBetweenMoments && piece.kind == StreamPiece::Kind::Frame)
        keepMoment();
}

void Recording::keepMomentIfDue()
{
    if (m_workSinceMoment >= m_workBetweenMoments && m_loggedBytes == m_bytes[0].size())
        keepMoment();
}

void Recording::keepMoment()
{
    if (m_moments.size() == mostMoments) {
        for (std::size_t i = 1; i < mostMoments / 2; ++i)
            m_moments[i] = std::move(m_moments[2 * i]);
        m_moments.erase(m_moments.begin() + mostMoments / 2, m_moments.end());
        m_workBetweenMoments *= 2;
    }
    Device& copy = *m_moments.emplace_back(Moment{m_latest, size(), m_now}).panel;
    copy.setListener({});
    copy.clearFindings();
    std::ignore = copy.takeReplies();
    m_workSinceMoment = 0;
}

ByteView Recording::bytesOf(const LogEntry& entry) const
{
    return ByteView(m_bytes.at(static_cast<std::size_t>(entry.flow)))
        .subspan(entry.offset, entry.length);
}

ByteView Recording::bodyOf(const LogEntry& entry) const
{
    if (entry.kind != StreamPiece::Kind::Frame)
        return {};
    return entry.flow == Flow::Local ? bytesOf(entry) : m_latest->dialect().bodyOf(bytesOf(entry));
}

void Recording::play(Moment& moment) const
{
    const LogEntry& entry = m_entries[moment.count++];
    if (m_isLive && entry.time > moment.time)
        moment.panel->advance(entry.time - std::exchange(moment.time, entry.time));
    if (entry.flow == Flow::ToPanel)
        moment.panel->feed(bytesOf(entry));
    else if (entry.flow == Flow::Local)
        moment.panel->operate(bytesOf(entry));
}

const Recording::Moment& Recording::momentBefore(std::size_t count) const
{
    return *std::prev(std::ranges::upper_bound(m_moments, count, {}, &Moment::count));
}

const Device& Recording::after(std::size_t count)
{
    count = std::min(count, size());
    if (const Moment& nearest = momentBefore(count);
        !m_cursor || m_cursor->count > count || m_cursor->count < nearest.count)
        m_cursor = nearest;
    while (m_cursor->count < count)
        play(*m_cursor);
    return *m_cursor->panel;
}

Diagnostics Recording::diagnosticsOf(std::size_t index)
{
    const LogEntry& entry = m_entries[index];
    if (entry.findings.none())
        return {};
    AnyDevice panel = after(index);
    // Stray bytes before it are reported only when it starts.
    panel->endStream();
    panel->clearFindings();
    panel->feed(bytesOf(entry));
    if (entry.kind != StreamPiece::Kind::Frame)
        panel->endStream();
    Diagnostics found = panel->diagnostics({});
    const std::vector<DiagnosticCode>& codes = panel->dialect().codes();
    std::erase_if(found, [&](const Diagnostic& each) {
        return !entry.findings[static_cast<std::size_t>(std::ranges::find(codes, each.code) -
                                                        codes.begin())];
    });
    return found;
}

} // namespace t5
