#pragma once

#include "engine/link/inspect/recording.h"

#include <QStringList>

namespace t5 {

[[nodiscard]] LogLine lineOf(const Recording& recording, const LogEntry& entry);

/// The codes of its findings of this severity.
[[nodiscard]] QStringList codesOf(const Recording& recording, const LogEntry& entry,
                                  Severity severity);

/// Chooses entries by words, any of which may match: a part of a command's name, its opcode in hex,
/// a diagnostic code, or text that a frame holds. A word with "-" before it leaves those out.
class LogFilter {
public:
    LogFilter() = default;
    LogFilter(const Dialect& dialect, const QString& words, bool onlyWarnings);

    [[nodiscard]] bool takesAll() const
    {
        return m_wanted.empty() && m_unwanted.empty() && m_needed.none();
    }
    [[nodiscard]] bool takes(const Recording& recording, const LogEntry& entry) const;

private:
    struct Word {
        Word(const Dialect& dialect, const QString& word);
        [[nodiscard]] bool matches(const LogEntry& entry, ByteView body, ByteView shown) const;

        std::bitset<256> opcodes;
        FindingBits findings;
        Bytes text;
    };

    std::vector<Word> m_wanted;
    std::vector<Word> m_unwanted;
    /// An entry must have one of these, if there are any.
    FindingBits m_needed;
};

/// Every entry as a line of hex with its time, which reads back as the host's stream.
[[nodiscard]] Bytes hexLogOf(const Recording& recording);

} // namespace t5
