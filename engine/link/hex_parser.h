#pragma once

#include "engine/core/bytes.h"
#include "engine/link/hex_line.h"
#include "engine/support/result.h"

namespace t5 {

/// Reads hex text as terminals, logs and source code write it, piece by piece in constant memory.
///
/// Bytes are pairs of digits, spaced or not, with or without "0x" or "\x". Commas and braces count
/// as spaces. It skips comments ("#", "//", ";" and "/* */"), anything in square brackets that
/// starts a line, time stamps, arrows, labels such as "Tx:", lines labelled as received, and the
/// offsets and text of a dump.
class HexParser {
public:
    /// `file` is for messages.
    explicit HexParser(QString file) : m_file(std::move(file)) {}

    /// Appends the bytes that `text` completes.
    [[nodiscard]] Result<> parse(QStringView text, Bytes& bytes);
    [[nodiscard]] Result<> finish(Bytes& bytes);

private:
    enum class Skipping : std::uint8_t { Nothing, Line, Brackets, BlockComment };

    Result<> takeStartOfLine(Bytes& bytes);
    Result<> takeAll(QStringView text, Bytes& bytes);
    Result<> take(QChar c, QChar previous, Bytes& bytes);
    void skip(QChar c, QChar previous);
    Result<> endWord(Bytes& bytes);

    QString m_file;
    HexLineCleaner m_cleaner;
    /// Nothing once a long line's start has been dealt with.
    std::optional<QString> m_startOfLine = QString();
    QString m_word;
    QChar m_previous;
    Skipping m_skipping = Skipping::Nothing;
    bool m_lineHasBytes = false;
    bool m_hasBytes = false;
    std::uint64_t m_line = 1;
};

} // namespace t5
