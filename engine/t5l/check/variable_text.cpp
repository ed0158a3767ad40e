#include "engine/diagnostics/tr.h"
#include "engine/t5l/check/uses.h"
#include "engine/text/text_decoding.h"
#include "engine/values/decimal.h"
#include "engine/values/qt_bytes.h"

#include <QRegularExpression>
#include <QStringConverter>

namespace t5::t5l {
namespace {

const char* codecOf(Encoding encoding)
{
    constexpr std::array names{"ISO-8859-1", "GB2312", "GBK", "Big5", "Shift_JIS", "UTF-16BE"};
    return names.at(std::min(static_cast<std::size_t>(encoding), names.size() - 1));
}

/// What is no text in its encoding shows byte by byte.
QString textOf(ByteView bytes, Encoding encoding)
{
    const auto page = codePageNamed(codecOf(encoding));
    return page ? fromCodePage(bytes, *page).value_or(QString::fromLatin1(QByteArrayView(bytes)))
                : QStringDecoder(QStringConverter::Utf16BE).decode(QByteArrayView(bytes));
}

std::optional<Bytes> bytesOf(const QString& text, Encoding encoding)
{
    const auto page = codePageNamed(codecOf(encoding));
    return page ? toCodePage(text, *page)
                : copyOf(QByteArray(QStringEncoder(QStringConverter::Utf16BE).encode(text)));
}

constexpr int mostDecimals = 9;

} // namespace

QString VariableUse::valueIn(const Ram& ram) const
{
    const auto bytes = 2 * static_cast<std::size_t>(range.words);
    if (form == Form::Number)
        return toQString(
            formatUnits(readUnits(ram, range.start, type, std::min(decimals, mostDecimals)), 20,
                        std::min(decimals, mostDecimals), false));
    if (form == Form::Words)
        return QString(toQByteArray(ram.bytes(range.start, bytes)).toHex().toUpper())
            .replace(QRegularExpression("(....)(?=.)"), R"(\1 )");
    return textOf(textAt(ram, range.start, bytes, encoding == Encoding::Unicode), encoding);
}

std::optional<Bytes> VariableUse::bytesFor(const QString& text, const Ram& ram) const
{
    const auto room = 2 * static_cast<std::size_t>(range.words);
    if (form == Form::Number) {
        const int places = std::min(decimals, mostDecimals);
        const auto number = Decimal::parse(text);
        if (!number)
            return std::nullopt;
        Ram trial;
        const Bytes bytes =
            withUnits(ram, range.start, type, places, number->withPlaces(places).units);
        trial.write({}, bytes);
        const bool fits = type >= ValueType::Float ||
                          readUnits(trial, {}, type, places) == number->withPlaces(places).units;
        return fits ? std::optional(bytes) : std::nullopt;
    }
    if (form == Form::Words) {
        static const QRegularExpression words("^([0-9A-Fa-f]{4})+$");
        const QString digits = text.simplified().remove(' ');
        return words.match(digits).hasMatch()
                   ? std::optional(copyOf(QByteArray::fromHex(digits.toLatin1())))
                   : std::nullopt;
    }
    auto bytes = bytesOf(text, encoding);
    if (!bytes || bytes->size() > room)
        return std::nullopt;
    bytes->resize(std::min(room, (bytes->size() + 3) / 2 * 2), 0xFF);
    return bytes;
}

QString VariableUse::expectation() const
{
    if (form == Form::Number)
        return fill(Tr::tr("It must be a number that fits the type %1."), typeName());
    return form == Form::Words ? Tr::tr("It must be words in hex, such as 0001 F800.")
                               : fill(Tr::tr("It must be text of at most %1 bytes in %2."),
                                      2 * range.words, QString(codecOf(encoding)));
}

QString VariableUse::typeName() const
{
    if (form == Form::Number)
        return toString(type) +
               (decimals > 0 ? " / 1" + QString(std::min(decimals, mostDecimals), '0') : QString());
    return form == Form::Text ? fill(Tr::tr("text, %1 bytes"), 2 * range.words)
                              : Tr::tr("words in hex");
}

} // namespace t5::t5l
