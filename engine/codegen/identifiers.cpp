#include "engine/codegen/identifiers.h"

#include <QRegularExpression>

namespace t5 {

QString toCodeName(const QString& text, const QString& otherwise)
{
    static const QRegularExpression camelHump("([a-z])([A-Z])");
    constexpr qsizetype longest = 40;
    QString words;
    for (const char32_t each : QString(text)
                                   .replace(camelHump, R"(\1 \2)")
                                   .normalized(QString::NormalizationForm_KD)
                                   .toCaseFolded()
                                   .toStdU32String()) {
        if (!QChar::isLetterOrNumber(each))
            words += QChar::isMark(each) ? "" : " ";
        else
            words +=
                each < 0x80 ? QString::fromUcs4(&each, 1) : " u" + QString::number(each, 16) + ' ';
    }
    const QString name = words.simplified().left(longest).trimmed().replace(' ', '_');
    if (name.isEmpty())
        return otherwise;
    return name.front().isDigit() ? otherwise + '_' + name : name;
}

QString NameScope::take(const QString& text, const QString& otherwise)
{
    const QString stem = toCodeName(text, otherwise);
    QString name = stem;
    for (int number = 2; m_taken.contains(name); ++number)
        name = stem + '_' + QString::number(number);
    m_taken.insert(name);
    return name;
}

QString toCommentText(const QString& text)
{
    // Two question marks start a trigraph, and "type:" or "coding:" would instruct Python's tools.
    static const QRegularExpression risky(R"([\p{C}\p{Z}\\*":=@]|\?(?=\?))");
    constexpr qsizetype longest = 60;
    const std::u32string start = text.toStdU32String().substr(0, longest);
    return QString::fromStdU32String(start).replace(risky, " ").simplified();
}

} // namespace t5
