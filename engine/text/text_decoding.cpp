#include "engine/text/text_decoding.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

#include <QMap>
#include <QRegularExpression>
#include <QStringDecoder>

namespace t5 {

QStringConverter::Encoding detectEncoding(ByteView head)
{
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(head)))
        return *marked;
    if (head.size() >= 4) {
        if (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0)
            return QStringConverter::Utf16LE;
        if (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0)
            return QStringConverter::Utf16BE;
    }
    return QStringConverter::Utf8;
}

std::optional<CodePage> codePageNamed(const QString& name)
{
    static const QMap<QString, CodePage> names{
        {"gbk", CodePage::Gbk},           {"gb2312", CodePage::Gbk},
        {"gb18030", CodePage::Gb18030},   {"big5", CodePage::Big5},
        {"sjis", CodePage::ShiftJis},     {"shiftjis", CodePage::ShiftJis},
        {"euckr", CodePage::Korean},      {"latin1", CodePage::Latin1},
        {"koi8r", CodePage::Koi8},        {"macroman", CodePage::MacRoman},
        {"macintosh", CodePage::MacRoman}};
    static const QRegularExpression numbered(
        R"(^(?:iso8859(\d\d?)|(?:windows|win|cp|ibm)?(\d{3,4}))$)");
    const QString key = name.toLower().remove(QRegularExpression("[-_ ]"));
    const QRegularExpressionMatch match = numbered.match(key);
    const int number = match.capturedLength(1) > 0
                           ? static_cast<int>(CodePage::Latin1) + match.captured(1).toInt() - 1
                           : match.captured(2).toInt();
    const CodePage page = names.value(key, static_cast<CodePage>(number));
    return page != CodePage{} && platform::decode("a", page) == u"a" ? std::optional(page)
                                                                     : std::nullopt;
}

std::optional<QString> fromCodePage(ByteView bytes, CodePage page)
{
    const auto text =
        platform::decode({reinterpret_cast<const char*>(bytes.data()), bytes.size()}, page);
    return text ? std::optional(QString::fromStdU16String(*text)) : std::nullopt;
}

std::optional<Bytes> toCodePage(const QString& text, CodePage page)
{
    const auto bytes = platform::encode(text.toStdU16String(), page);
    return bytes ? std::optional(toBytes(*bytes)) : std::nullopt;
}

Result<QString> decodeText(ByteView contents, const QString& file, std::optional<CodePage> legacy)
{
    // Stateless, so that a last character that is cut short counts as an error.
    QStringDecoder decoder(detectEncoding(contents), QStringConverter::Flag::Stateless);
    const QString text = decoder.decode(QByteArrayView(contents));
    if (decoder.hasError() && legacy) {
        if (const auto converted = fromCodePage(contents, *legacy))
            return *converted;
        return fail(codes::textEncoding, file,
                    Tr::tr("It is not text in the encoding that was named. Name another, or save "
                           "it again with the encoding UTF-8."));
    }
    if (decoder.hasError()) {
        const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1;
        return fail(codes::textEncoding, file,
                    fill(Tr::tr("Line %1 is not UTF-8 or UTF-16 text. If it is the right file, "
                                "save it again with the encoding UTF-8."),
                         line));
    }
    return text;
}

} // namespace t5
