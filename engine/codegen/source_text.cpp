#include "engine/codegen/source_text.h"

#include "engine/codegen/identifiers.h"
#include "engine/fonts/font.h"
#include "engine/fonts/gb2312.h"

#include <QFile>
#include <QRegularExpression>

namespace t5 {
namespace {

QString templateNamed(const QString& name)
{
    static const QRegularExpression inclusion(R"((?m)^@([\w/]+\.\w+)@\n)");
    QFile file(":/code/" + name + ".in");
    file.open(QIODevice::ReadOnly | QIODevice::Text);
    return replaced(
        QString::fromUtf8(file.readAll()), inclusion,
        [](const QRegularExpressionMatch& match) { return templateNamed(match.captured(1)); });
}

/// From the last choice back, which has none within it.
QString withChoicesMade(QString text, const QMap<QString, QString>& values)
{
    static const QRegularExpression alone(R"((?m)^(@(?:IF_\w+|ELSE|END)@)\n)");
    const QString opening = "@IF_";
    const QString closing = "@END@";
    text.replace(alone, "\\1");
    for (qsizetype start = 0; (start = text.lastIndexOf(opening)) >= 0;) {
        const qsizetype end = text.indexOf(closing, start);
        const QString choice = text.mid(start, end - start).mid(opening.size());
        const QString key = choice.left(choice.indexOf('@'));
        text.replace(
            start, end + closing.size() - start,
            choice.mid(key.size() + 1).split("@ELSE@").value(values.contains(key) ? 0 : 1));
    }
    return text;
}

} // namespace

QString generatedNotice(const QString& projectName)
{
    return generatedMarker + (" from " + toCommentText(projectName)) +
           ". Generating again overwrites it. Licence: 0BSD.";
}

QString fromTemplates(const QStringList& names, const QMap<QString, QString>& values,
                      const QString& between)
{
    QStringList parts;
    for (const QString& name : names)
        parts << withChoicesMade(templateNamed(name), values);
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
