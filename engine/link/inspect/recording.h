#pragma once

#include "engine/link/traffic.h"
#include "engine/panel/device.h"

#include <deque>

namespace t5 {

/// One frame of a recording, or a stretch of bytes that is none.
struct LogEntry {
    /// From the start: as it was seen on a live line, or else as the timing model has it.
    Duration time{};
    FindingBits findings;
    /// Among the bytes of its own direction.
    std::uint32_t offset = 0;
    std::uint32_t length = 0;
    /// Kept small, since there are millions. See `area()`.
    std::array<std::int16_t, 4> corners{0, 0, -1, -1};
    Flow flow = Flow::ToPanel;
    StreamPiece::Kind kind = StreamPiece::Kind::Frame;

    /// The box around the pixels that it drew.
    [[nodiscard]] Rect area() const { return {corners[0], corners[1], corners[2], corners[3]}; }
};

/// A stream with an index, which can show the panel as it was after any frame.
///
/// It keeps a copy of the panel now and then, and replays from the nearest. When there are too many
/// copies, every other one goes, so their memory is bounded.
class Recording {
public:
    static constexpr std::size_t maxEntries = 4'000'000;
    static constexpr std::size_t maxBytes = std::size_t{128} * 1024 * 1024;

    /// `start` must be between frames. `baud` is for the modelled times.
    Recording(AnyDevice start, int baud);

    /// Adds bytes from a file. No time passes for the animations.
    void append(ByteView bytes);
    /// Adds bytes from a live line, at a time since the start.
    void append(Flow flow, ByteView bytes, Duration time);
    /// Adds something that was done at the panel, at the time of the last entry.
    void operate(ByteView operation);
    /// Lets the animations of `latest()` run.
    void advanceTo(Duration time);
    /// Logs what a file left unfinished.
    void finish();
    /// Past the limits above. Nothing more should be added.
    [[nodiscard]] bool isFull() const;

    [[nodiscard]] std::size_t size() const { return m_entries.size(); }
    [[nodiscard]] const LogEntry& operator[](std::size_t index) const { return m_entries[index]; }
    [[nodiscard]] ByteView bytesOf(const LogEntry& entry) const;
    /// Opcode and data. Empty if it is no frame, or its CRC is wrong.
    [[nodiscard]] ByteView bodyOf(const LogEntry& entry) const;
    /// All that the host sent.
    [[nodiscard]] ByteView hostBytes() const { return m_bytes[0]; }

    [[nodiscard]] const Device& latest() const { return *m_latest; }
    /// What it has sent lately. Those are in the log only if the caller adds them.
    [[nodiscard]] Bytes takeReplies() { return std::exchange(m_replies, {}); }
    /// After the first `count` entries. Valid until the next call.
    [[nodiscard]] const Device& after(std::size_t count);

    /// What the emulator has to say about just this entry.
    [[nodiscard]] Diagnostics diagnosticsOf(std::size_t index);

    /// The panel after the first `count` entries.
    struct Moment {
        AnyDevice panel;
        std::size_t count = 0;
        Duration time{};
    };

    /// The last that was kept of the first `count` entries.
    [[nodiscard]] const Moment& momentBefore(std::size_t count) const;
    /// Takes it one entry further.
    void play(Moment& moment) const;

private:
    void observe(const std::function<void()>& feed, std::optional<Duration> time);
    void log(const PieceReport& report, std::optional<Duration> time);

    void keepMoment();
    /// Right after an entry, if a program has worked long enough since the last was kept.
    void keepMomentIfDue();

    AnyDevice m_latest;
    int m_baud;
    bool m_isLive = false;
    Duration m_now{};
    /// By `Flow`.
    std::array<Bytes, 3> m_bytes;
    Bytes m_replies;
    Dialect::Splitter m_splitReplies = m_latest->dialect().splitter();
    /// The offset that the panel gives the first of the host's bytes.
    std::optional<std::uint64_t> m_firstOffset;
    /// How many of them are in entries.
    std::uint64_t m_loggedBytes = 0;
    std::deque<LogEntry> m_entries;
    std::vector<Moment> m_moments;
    /// In frames, with large ones counting for more.
    std::int64_t m_workSinceMoment = 0;
    std::int64_t m_workBetweenMoments = 256;
    std::optional<Moment> m_cursor;
};

} // namespace t5
