#pragma once

#include <QString>

#include <optional>

namespace t5 {

/// Takes from each line of hex text what a terminal, a logger, a logic analyser, a dump or source
/// code has put around the bytes.
class HexLineCleaner {
public:
    struct Line {
        QString bytes;
        /// It is labelled as received.
        bool isReceived = false;
    };

    /// `byteCount` is how many have come before it.
    [[nodiscard]] Line clean(QString line, std::uint64_t byteCount);

private:
    [[nodiscard]] std::optional<Line> cleanTableRow(const QString& line, bool isFirst);

    /// Offsets without a colon look like bytes, so they count only in a text that starts with 0.
    bool m_hasOffsets = false;
    bool m_isView = false;
    /// Of a table whose header has named the column with the bytes.
    std::optional<qsizetype> m_column;
    QChar m_separator;
};

} // namespace t5
