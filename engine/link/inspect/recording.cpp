#include "engine/link/inspect/recording.h"

#include "engine/protocol/decoder.h"

namespace t5 {
namespace {

/// One takes about 0.3 MB, or twice that for the Ender kernel.
constexpr std::size_t mostMoments = 128;

/// Where a pixel of a screen of this size lies after turning the screen clockwise.
Point turnedPoint(Point pixel, Size size, Rotation turn)
{
    for (int quarter = 0; quarter < static_cast<int>(turn); ++quarter) {
        pixel = {size.height - 1 - pixel.y, pixel.x};
        size = turned(size, Rotation::Deg90);
    }
    return pixel;
}

Point onScreen(Point onGlass, const Display& display, Rotation rotation)
{
    return turnedPoint(onGlass, turned(display.bounds().size(), display.rotation()), rotation);
}

} // namespace

Recording::Recording(Panel start, int baud) : m_latest(std::move(start)), m_baud(baud)
{
    m_latest.clearFindings();
    keepMoment();
}

void Recording::append(ByteView bytes)
{
    t5::append(m_bytes[0], bytes);
    observe([&] { m_latest.feed(bytes); }, std::nullopt);
}

void Recording::append(Flow flow, ByteView bytes, Duration time)
{
    advanceTo(time);
    t5::append(m_bytes.at(static_cast<std::size_t>(flow)), bytes);
    if (flow == Flow::ToPanel) {
        observe([&] { m_latest.feed(bytes); }, m_now);
        return;
    }
    while (const auto piece = m_replyFramer.next(bytes))
        m_entries.push_back({.time = m_now,
                             .findings = {},
                             .offset = static_cast<std::uint32_t>(piece->offset),
                             .length = static_cast<std::uint32_t>(piece->length),
                             .flow = flow,
                             .kind = piece->kind});
}

void Recording::advanceTo(Duration time)
{
    m_isLive = true;
    if (time > m_now)
        m_latest.advance(time - std::exchange(m_now, time));
}

void Recording::finish()
{
    observe([this] { m_latest.endStream(); }, std::nullopt);
}

bool Recording::isFull() const
{
    return size() >= maxEntries || m_bytes[0].size() + m_bytes[1].size() >= maxBytes;
}

void Recording::observe(const std::function<void()>& feed, std::optional<Duration> time)
{
    m_latest.setObserver([this, time](const FrameReport& report) { log(report, time); });
    feed();
    m_latest.setObserver({});
    m_replies = m_latest.takeReplies();
    std::ignore = m_latest.takeExtensionOutput();
}

void Recording::log(const FrameReport& report, std::optional<Duration> time)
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

    // Decoding a JPEG or copying a memory takes as long as a thousand small frames.
    const bool isSlow = report.command && (std::holds_alternative<DrawSramIcon>(*report.command) ||
                                           std::holds_alternative<StoreSram>(*report.command) ||
                                           std::holds_alternative<DrawQrCode>(*report.command));
    m_workSinceMoment += 1 + area.area() / 8000 + (isSlow ? 500 : 0);
    if (m_workSinceMoment >= m_workBetweenMoments && piece.kind == StreamPiece::Kind::Frame)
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
    Panel& copy = m_moments.emplace_back(Moment{m_latest, size(), m_now}).panel;
    copy.setObserver({});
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
    if (entry.kind != StreamPiece::Kind::Frame || entry.length <= frameTail.size())
        return {};
    return checkedBody(bytesOf(entry).subspan(1, entry.length - 1 - frameTail.size()),
                       m_latest.crc())
        .value_or(ByteView());
}

void Recording::play(Moment& moment) const
{
    const LogEntry& entry = m_entries[moment.count++];
    if (m_isLive && entry.time > moment.time)
        moment.panel.advance(entry.time - std::exchange(moment.time, entry.time));
    if (entry.flow == Flow::ToPanel)
        moment.panel.feed(bytesOf(entry));
}

std::size_t Recording::momentBefore(std::size_t count) const
{
    return static_cast<std::size_t>(std::ranges::upper_bound(m_moments, count, {}, &Moment::count) -
                                    m_moments.begin()) -
           1;
}

const Panel& Recording::after(std::size_t count)
{
    count = std::min(count, size());
    if (const Moment& nearest = m_moments[momentBefore(count)];
        !m_cursor || m_cursor->count > count || m_cursor->count < nearest.count)
        m_cursor = nearest;
    while (m_cursor->count < count)
        play(*m_cursor);
    return m_cursor->panel;
}

Diagnostics Recording::diagnosticsOf(std::size_t index)
{
    const LogEntry& entry = m_entries[index];
    if (entry.findings.none())
        return {};
    Panel panel = after(index);
    // Stray bytes before it are reported only when it starts.
    panel.endStream();
    panel.clearFindings();
    panel.feed(bytesOf(entry));
    if (entry.kind != StreamPiece::Kind::Frame)
        panel.endStream();
    Diagnostics found = panel.findings().diagnostics({});
    std::erase_if(
        found, [](const Diagnostic& each) { return each.code == codeOf(Finding::NeverRefreshed); });
    return found;
}

std::optional<std::size_t> Recording::lastWriter(Moment moment, std::size_t end,
                                                 Point onGlass) const
{
    // An unlikely colour is put there before each frame that comes near. A frame that writes the
    // pixel changes it.
    constexpr Color marker{0x5AA7};
    std::optional<std::size_t> writer;
    while (moment.count < end) {
        const std::size_t index = moment.count;
        const Display& display = moment.panel.display();
        const Point pixel = onScreen(onGlass, display, display.rotation());
        const bool comesNear = m_entries[index].area().contains(pixel);
        moment.time = m_entries[index].time;
        if (comesNear)
            moment.panel.exchangePixel(pixel, marker);
        play(moment);
        if (comesNear && moment.panel.exchangePixel(pixel, marker) != marker)
            writer = index;
    }
    return writer;
}

std::optional<std::size_t> Recording::whoDrew(Point pixel, std::size_t count)
{
    count = std::min(count, size());
    const Display& display = after(count).display();
    const Point onGlass =
        turnedPoint(pixel, display.bounds().size(), Rotation::Deg0 - display.rotation());
    std::array<Point, 4> turns;
    for (std::size_t i = 0; i < turns.size(); ++i)
        turns.at(i) = onScreen(onGlass, display, static_cast<Rotation>(i));

    // On the Ender kernel, what was drawn since the last refresh does not show yet.
    const auto isRefresh = [this](const LogEntry& entry) {
        return entry.flow == Flow::ToPanel &&
               startsWith(bodyOf(entry), std::array{static_cast<std::uint8_t>(Refresh::opcode)});
    };
    const bool isBehind = display.hasUnshownDrawing();
    while (isBehind && count > 0 && !isRefresh(m_entries[count - 1]))
        --count;

    for (; count > 0; --count) {
        const Rect area = m_entries[count - 1].area();
        if (std::ranges::none_of(turns, [area](Point each) { return area.contains(each); }))
            continue;
        const Moment& start = m_moments[momentBefore(count - 1)];
        if (const auto writer = lastWriter(start, count, onGlass))
            return writer;
        count = start.count + 1;
    }
    return std::nullopt;
}

Bytes Recording::framesUpTo(std::size_t count, Crc crc) const
{
    Bytes frames;
    for (std::size_t i = 0; i < std::min(count, size()); ++i) {
        if (const ByteView body = bodyOf(m_entries[i]);
            m_entries[i].flow == Flow::ToPanel && !body.empty())
            t5::append(frames, wrapInFrame(body, crc));
    }
    return frames;
}

} // namespace t5
