#pragma once

#include "engine/link/inspect/recording.h"

namespace t5 {

/// An entry of a recording in words.
struct LogLine {
    /// Such as "text", "handshake-ok" or "stray bytes".
    QString name;
    /// NAME=VALUE for each.
    QString fields;
    /// The same, shortened.
    QString brief = fields;
};

[[nodiscard]] LogLine lineOf(const Recording& recording, const LogEntry& entry);

/// The codes of its findings of this severity.
[[nodiscard]] QStringList codesOf(const LogEntry& entry, Severity severity);

/// Chooses entries by words, any of which may match: a part of a command's name, its opcode in hex,
/// a diagnostic code, or text that a frame holds. A word with "-" before it leaves those out.
class LogFilter {
public:
    LogFilter() = default;
    LogFilter(const QString& words, bool onlyWarnings);

    [[nodiscard]] bool takesAll() const
    {
        return m_wanted.empty() && m_unwanted.empty() && !m_onlyWarnings;
    }
    [[nodiscard]] bool takes(const Recording& recording, const LogEntry& entry) const;

private:
    struct Word {
        explicit Word(const QString& word);
        [[nodiscard]] bool matches(const LogEntry& entry, ByteView body) const;

        std::bitset<256> opcodes;
        FindingSet findings;
        Bytes text;
    };

    std::vector<Word> m_wanted;
    std::vector<Word> m_unwanted;
    bool m_onlyWarnings = false;
};

/// Every entry as a line of hex with its time, which reads back as the host's stream.
[[nodiscard]] Bytes hexLogOf(const Recording& recording);

} // namespace t5
