#include "engine/link/hex_parser.h"

#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

#include <QRegularExpression>

namespace t5 {
namespace {

bool isHex(QStringView digits)
{
    return !digits.isEmpty() && std::ranges::all_of(digits, [](QChar c) {
        return c.unicode() < 0x80 && std::isxdigit(c.unicode()) != 0;
    });
}

bool isLineEnd(QChar c)
{
    return c == '\n' || c == '\r';
}

/// Labels, times, dates and arrows, which come before the bytes of a line.
bool isDecoration(const QString& word)
{
    static const QRegularExpression pattern(
        R"(^(.*:|\d{1,2}:\d\d:\d\d([.,:]\d+)?|\d{4}-\d\d-\d\d(T\S+)?|\d+\.\d+|[-=]?>+|TX)$)",
        QRegularExpression::CaseInsensitiveOption);
    return pattern.match(word).hasMatch();
}

/// "AA:01", "AA-01", "$AA" or "AAh".
bool isPunctuatedHex(const QString& word)
{
    static const QRegularExpression pattern(
        R"(^([0-9a-f]{2}([:-][0-9a-f]{2})+|\$[0-9a-f]{2}|[0-9a-f]{2}h)$)",
        QRegularExpression::CaseInsensitiveOption);
    return pattern.match(word).hasMatch();
}

} // namespace

Result<> HexParser::parse(QStringView text, Bytes& bytes)
{
    constexpr qsizetype longestStart = 4096;
    for (const QChar c : text) {
        if (m_startOfLine && !isLineEnd(c) && m_startOfLine->size() < longestStart) {
            *m_startOfLine += c;
            continue;
        }
        if (auto taken = takeStartOfLine(bytes).and_then([&] {
                return takeAll({&c, 1}, bytes);
            });
            !taken)
            return taken;
        if (isLineEnd(c))
            m_startOfLine.emplace();
    }
    return {};
}

Result<> HexParser::takeStartOfLine(Bytes& bytes)
{
    const std::optional<QString> start = std::exchange(m_startOfLine, std::nullopt);
    if (!start || start->isEmpty())
        return {};
    if (m_skipping == Skipping::BlockComment)
        return takeAll(*start, bytes);
    const std::optional<QString> cleaned = m_cleaner.clean(*start, !m_hasBytes);
    if (!cleaned)
        m_skipping = Skipping::Line;
    // With a space, so that a line that comes out empty still parts a CR from the next LF.
    return takeAll(' ' + cleaned.value_or(QString()), bytes);
}

Result<> HexParser::takeAll(QStringView text, Bytes& bytes)
{
    for (const QChar c : text) {
        const QChar previous = std::exchange(m_previous, c);
        if (m_skipping != Skipping::Nothing)
            skip(c, previous);
        else if (auto taken = take(c, previous, bytes); !taken)
            return taken;

        if (isLineEnd(c)) {
            m_line += c == '\n' && previous == '\r' ? 0 : 1;
            m_lineHasBytes = false;
            if (m_skipping != Skipping::BlockComment)
                m_skipping = Skipping::Nothing;
        }
    }
    return {};
}

Result<> HexParser::finish(Bytes& bytes)
{
    return takeStartOfLine(bytes).and_then([&] { return endWord(bytes); });
}

void HexParser::skip(QChar c, QChar previous)
{
    if ((m_skipping == Skipping::Brackets && c == ']') ||
        (m_skipping == Skipping::BlockComment && c == '/' && previous == '*')) {
        m_skipping = Skipping::Nothing;
        m_previous = {};
    }
}

Result<> HexParser::take(QChar c, QChar previous, Bytes& bytes)
{
    constexpr qsizetype longestWord = 4096;
    Skipping starts = Skipping::Nothing;
    if (previous == '/' && (c == '/' || c == '*')) {
        m_word.chop(1);
        starts = c == '/' ? Skipping::Line : Skipping::BlockComment;
    } else if (c == '#' || c == ';') {
        starts = Skipping::Line;
    } else if (c == '[' && !m_lineHasBytes) {
        starts = Skipping::Brackets;
    } else if (!c.isSpace() && !QStringView(u",，{}\"'\uFEFF").contains(c)) {
        // "\xAA\x00" has no spaces, and unspaced hex has no end.
        if (c == '\\' || m_word.size() == longestWord) {
            if (auto ended = endWord(bytes); !ended)
                return ended;
        }
        m_word += c;
        return {};
    }
    auto ended = endWord(bytes);
    if (m_skipping == Skipping::Nothing)
        m_skipping = starts;
    return ended;
}

Result<> HexParser::endWord(Bytes& bytes)
{
    const QString word = std::exchange(m_word, {});
    if (word.isEmpty())
        return {};
    const auto takeDigits = [&](QStringView digits) {
        // `fromHex()` skips whatever is no digit.
        append(bytes, viewOf(QByteArray::fromHex(digits.toLatin1())));
        m_hasBytes = m_lineHasBytes = true;
        return Result<>();
    };
    const bool prefixed = word.startsWith("0x", Qt::CaseInsensitive) || word.startsWith("\\x");
    const QStringView digits = QStringView(word).mid(prefixed ? 2 : 0);
    if (isHex(digits) && (digits.size() % 2 == 0 || (prefixed && digits.size() == 1)))
        return takeDigits(digits);
    if (!m_lineHasBytes && (word.compare("Rx:", Qt::CaseInsensitive) == 0 ||
                            word.compare("Rx", Qt::CaseInsensitive) == 0)) {
        m_skipping = Skipping::Line;
        return {};
    }
    if (!m_lineHasBytes && isDecoration(word))
        return {};
    if (isPunctuatedHex(word))
        return takeDigits(word);
    return fail(
        codes::hexInvalid, m_file,
        fill(Tr::tr("Line %1 has \"%2\", which is not hex bytes. Write pairs of digits such as "
                    "AA 00 or 0xAA, 0x00, and put # before anything else."),
             m_line, word.left(40)));
}

} // namespace t5
