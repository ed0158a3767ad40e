#include "engine/link/hex_parser.h"

#include "engine/diagnostics/tr.h"
#include "engine/panel/line.h"
#include "engine/values/qt_bytes.h"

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
        R"(^(.*:|\d{1,2}:\d\d:\d\d([.,:]\d+)?|\d{4}-\d\d-\d\d(T\S+)?|\d+\.\d+|[-=]?>+|TX|bytes|bytearray|bytes\.fromhex)$)",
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
    m_hasText = m_hasText || !QString(*start).remove(QChar::ByteOrderMark).trimmed().isEmpty();
    // Anything can stand in a Python literal, so only what leads up to it is cleaned.
    static const QRegularExpression literal(
        R"((?<![\w'"])b['"](?!\s*[,\]]|$)|(?<![\w'"])b(''|""))");
    const qsizetype end = start->indexOf(literal);
    const auto [cleaned, isReceived] = m_cleaner.clean(start->left(end), m_byteCount);
    if (isReceived && !m_dialect.takesReceived)
        m_skipping = Skipping::Line;
    // With a space, so that a line that comes out empty still parts a CR from the next LF.
    return takeAll(' ' + cleaned + (end < 0 ? QString() : ' ' + start->mid(end)), bytes);
}

Result<> HexParser::takeAll(QStringView text, Bytes& bytes)
{
    for (const QChar c : text) {
        const QChar previous = std::exchange(m_previous, c);
        if (m_skipping != Skipping::Nothing)
            skip(c, previous);
        else if (auto taken = m_quote ? takeInLiteral(c, bytes) : take(c, previous, bytes); !taken)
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
    return takeStartOfLine(bytes).and_then([&] { return m_quote ? refuse("b'") : endWord(bytes); });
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
    if ((c == '\'' || c == '"') && m_word == "b" && !m_isWordQuoted) {
        m_word.clear();
        m_quote = c;
        return {};
    }
    if (previous == '/' && (c == '/' || c == '*')) {
        m_word.chop(1);
        starts = c == '/' ? Skipping::Line : Skipping::BlockComment;
    } else if (c == '#' || c == ';') {
        starts = Skipping::Line;
    } else if (c == '[' && !m_lineHasBytes) {
        starts = Skipping::Brackets;
    } else if (!c.isSpace() && !QStringView(u",，{}()[]`\"'\uFEFF\x1A").contains(c)) {
        // "\xAA\x00" has no spaces, and unspaced hex has no end.
        if (c == '\\' || m_word.size() == longestWord) {
            if (auto ended = endWord(bytes); !ended)
                return ended;
        }
        m_isWordQuoted = m_word.isEmpty() ? previous == '\'' || previous == '"' : m_isWordQuoted;
        m_word += c;
        return {};
    }
    auto ended = endWord(bytes);
    if (m_skipping == Skipping::Nothing)
        m_skipping = starts;
    return ended;
}

Result<> HexParser::takeInLiteral(QChar c, Bytes& bytes)
{
    if (m_word.isEmpty() && c == m_quote) {
        m_quote.reset();
        return {};
    }
    m_word += c;
    if (m_word == "\\" || (m_word.startsWith("\\x") && m_word.size() < 4 && !isLineEnd(c)))
        return {};
    const QString word = std::exchange(m_word, {});
    if (word.size() == 4 && isHex(word.mid(2)))
        return add(viewOf(QByteArray::fromHex(word.mid(2).toLatin1())), bytes);
    if (const qsizetype index = QStringView(uR"(ntr0\'")").indexOf(c);
        word.size() == 2 && index >= 0)
        return add(std::array{static_cast<std::uint8_t>("\n\t\r\0\\'\""[index])}, bytes);
    if (word.size() == 1 && c >= ' ' && c < QChar(0x7F))
        return add(std::array{static_cast<std::uint8_t>(c.unicode())}, bytes);
    return refuse(isLineEnd(c) ? "b'" : word);
}

Result<> HexParser::add(ByteView more, Bytes& bytes)
{
    append(bytes, more);
    m_byteCount += more.size();
    m_lineHasBytes = true;
    return {};
}

Result<> HexParser::endWord(Bytes& bytes)
{
    const QString word = std::exchange(m_word, {});
    if (word.isEmpty())
        return {};
    const bool prefixed = word.startsWith("0x", Qt::CaseInsensitive) || word.startsWith("\\x");
    const QStringView digits = QStringView(word).mid(prefixed ? 2 : 0);
    const bool isUnpadded = m_dialect.digits == HexDialect::Digits::Unpadded;
    if (isUnpadded && word.size() == 2 && word.startsWith('0'))
        return refuse(word);
    if (m_dialect.digits == HexDialect::Digits::Decimal && !prefixed) {
        bool isNumber = false;
        // Java's and C#'s bytes are signed.
        if (const int number = word.toInt(&isNumber);
            isNumber && number >= INT8_MIN && number <= UINT8_MAX)
            return add(std::array{static_cast<std::uint8_t>(number)}, bytes);
    } else if ((isHex(digits) &&
                (digits.size() % 2 == 0 || (digits.size() == 1 && (prefixed || isUnpadded)))) ||
               (isPunctuatedHex(word) && (m_lineHasBytes || !isDecoration(word)))) {
        // `fromHex()` skips whatever is no digit.
        return add(viewOf(QByteArray::fromHex(digits.toLatin1())), bytes);
    }
    return !m_lineHasBytes && isDecoration(word) ? Result<>() : refuse(word);
}

Failure HexParser::refuse(const QString& word) const
{
    return fail(
        codes::hexInvalid, m_file,
        fill(Tr::tr("Line %1 has \"%2\", which is not hex bytes. Write pairs of digits such as "
                    "AA 00 or 0xAA, 0x00, and put # before anything else."),
             m_line, word.left(40)));
}

HexDialect dialectOf(QStringView head)
{
    const auto spellsFrames = [](const Bytes& bytes) {
        return contains(bytes, frameTail) || contains(bytes, Bytes{0x5A, 0xA5});
    };
    const auto bytesIn = [head](HexDialect dialect) {
        Bytes bytes;
        HexParser parser({}, dialect);
        const bool isSound = parser.parse(head, bytes) && parser.finish(bytes);
        return std::pair(isSound, bytes);
    };
    using enum HexDialect::Digits;
    for (const bool takesReceived : {false, true}) {
        const auto [isSound, hex] = bytesIn({Pairs, takesReceived});
        if (isSound && hex.empty())
            continue;
        // The others are told from a slip in hex by the frames that they spell.
        for (const HexDialect::Digits digits : {Unpadded, Decimal}) {
            if (!isSound && spellsFrames(bytesIn({digits, takesReceived}).second))
                return {digits, takesReceived};
        }
        return {Pairs, takesReceived};
    }
    return {};
}

} // namespace t5
