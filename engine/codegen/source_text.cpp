#include "engine/codegen/source_text.h"

#include "engine/codegen/identifiers.h"
#include "engine/fonts/font.h"
#include "engine/fonts/gb2312.h"

#include <QFile>
#include <QRegularExpression>

namespace t5 {

QString generatedNotice(const QString& projectName)
{
    return generatedMarker + (" from " + toCommentText(projectName)) +
           ". Generating again overwrites it. Licence: 0BSD.";
}

QString fromTemplates(const QStringList& names, const QMap<QString, QString>& values,
                      const QString& between)
{
    QStringList parts;
    for (const QString& name : names) {
        QFile file(":/code/" + name + ".in");
        file.open(QIODevice::ReadOnly | QIODevice::Text);
        parts << QString::fromUtf8(file.readAll());
    }
    static const QRegularExpression key("@([A-Za-z_]+)@");
    return replaced(parts.join(between), key, [&](const QRegularExpressionMatch& match) {
        return values.value(match.captured(1));
    });
}

QString replaced(const QString& source, const QRegularExpression& pattern,
                 const std::function<QString(const QRegularExpressionMatch&)>& by)
{
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(source)) {
        text += source.mid(done, match.capturedStart() - done) + by(match);
        done = match.capturedEnd();
    }
    return text + source.mid(done);
}

std::u32string gb2312InOrder()
{
    std::u32string characters;
    for (int index = 0; index < shapeOf(GlyphTable::Wide).count; ++index) {
        const auto found = gb2312Characters().find(WideCode::at(index));
        characters += found == gb2312Characters().end() ? U'\0' : found->second;
    }
    return characters;
}

QString commaList(const QString& start, const QStringList& parts, const QString& end, int indent)
{
    constexpr qsizetype columns = 100;
    QString text = start;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        const QString next = parts[i] + (i + 1 < parts.size() ? "," : end);
        const qsizetype column = text.size() - text.lastIndexOf('\n') - 1;
        if (column + 1 + next.section('\n', 0, 0).size() > columns && column > indent)
            text += '\n' + QString(indent, ' ');
        else if (i > 0)
            text += ' ';
        text += next;
    }
    return parts.isEmpty() ? text + end : text;
}

QStringList quotedPieces(ByteView bytes)
{
    constexpr qsizetype longest = 80;
    QStringList pieces{{}};
    std::uint8_t before = 0;
    for (const std::uint8_t byte : bytes) {
        if (pieces.back().size() >= longest)
            pieces.emplace_back();
        // Three octal digits cannot swallow a digit that follows. Two question marks start a
        // trigraph.
        const bool isPlain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\' &&
                             (byte != '?' || before != '?');
        if (byte == '\n' || byte == '\r')
            pieces.back() += byte == '\n' ? "\\n" : "\\r";
        else
            pieces.back() += isPlain ? QString(QChar(byte))
                                     : '\\' + QString::number(byte, 8).rightJustified(3, '0');
        before = byte;
    }
    for (QString& piece : pieces)
        piece = '"' + piece + '"';
    return pieces;
}

QString hexNumber(unsigned value, int digits)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(digits, '0');
}

} // namespace t5
