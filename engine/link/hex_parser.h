#pragma once

#include "engine/diagnostics/result.h"
#include "engine/link/hex_line.h"
#include "engine/values/bytes.h"

namespace t5 {

/// What only a look at the whole of a text can tell.
struct HexDialect {
    enum class Digits : std::uint8_t {
        Pairs,
        /// Without a leading zero, as an Arduino prints them.
        Unpadded,
        Decimal
    };

    Digits digits = Digits::Pairs;
    /// A log of a listener has the host's bytes on its received lines.
    bool takesReceived = false;
};

/// That of the text that starts with `head`.
[[nodiscard]] HexDialect dialectOf(QStringView head);

/// Reads hex text as terminals, logs and source code write it, piece by piece in constant memory.
///
/// Bytes are pairs of digits, spaced or not, numbers with "0x" or "\x", or Python's
/// b'...'. Commas, quotes and braces count as spaces. It skips comments ("#", "//", ";" and "/*
/// */"), lines labelled as received, and whatever `HexLineCleaner` takes away.
class HexParser {
public:
    /// `file` is for messages.
    explicit HexParser(QString file, HexDialect dialect = {})
        : m_file(std::move(file)), m_dialect(dialect)
    {
    }

    /// Appends the bytes that `text` completes.
    [[nodiscard]] Result<> parse(QStringView text, Bytes& bytes);
    [[nodiscard]] Result<> finish(Bytes& bytes);

    /// Whether there has been more than white space, and yet no byte.
    [[nodiscard]] bool isFruitless() const { return m_hasText && m_byteCount == 0; }

private:
    enum class Skipping : std::uint8_t { Nothing, Line, Brackets, BlockComment };

    Result<> takeStartOfLine(Bytes& bytes);
    Result<> takeAll(QStringView text, Bytes& bytes);
    Result<> take(QChar c, QChar previous, Bytes& bytes);
    void skip(QChar c, QChar previous);
    Result<> takeInLiteral(QChar c, Bytes& bytes);
    Result<> endWord(Bytes& bytes);
    Result<> add(ByteView more, Bytes& bytes);
    [[nodiscard]] Failure refuse(const QString& word) const;

    QString m_file;
    HexDialect m_dialect;
    HexLineCleaner m_cleaner;
    /// Nothing once a long line's start has been dealt with.
    std::optional<QString> m_startOfLine = QString();
    QString m_word;
    bool m_isWordQuoted = false;
    QChar m_previous;
    Skipping m_skipping = Skipping::Nothing;
    bool m_lineHasBytes = false;
    bool m_hasText = false;
    /// That which ends the Python literal that is being read.
    std::optional<QChar> m_quote;
    std::uint64_t m_byteCount = 0;
    std::uint64_t m_line = 1;
};

} // namespace t5
