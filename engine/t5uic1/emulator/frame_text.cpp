#include "engine/t5uic1/emulator/frame_text.h"

#include "engine/diagnostics/tr.h"
#include "engine/fonts/text_encoding.h"
#include "engine/t5uic1/protocol/decoder.h"
#include "engine/t5uic1/protocol/description.h"
#include "engine/t5uic1/protocol/number_format.h"
#include "engine/values/overloaded.h"
#include "engine/values/qt_bytes.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace t5 {
namespace {

Description descriptionOf(const FrameReport& report)
{
    if (report.command)
        return describe(*report.command);
    if (const auto reply = decodeReply(report.body))
        return describeReply(*reply);
    return {"invalid", {}};
}

QString hexOf(ByteView bytes)
{
    return QString::fromStdString(toHex(bytes));
}

QJsonValue toJson(const FieldDescription& field, const FrameReport& report)
{
    const auto pair = [](Point p) { return QJsonArray{p.x, p.y}; };
    return std::visit<QJsonValue>(Overloaded{
                                      [](bool flag) { return flag; },
                                      [](int number) { return number; },
                                      [](std::string_view word) { return toQString(word); },
                                      [](Color color) { return toQString(toHex(color)); },
                                      pair,
                                      [](Rect r) {
                                          return QJsonArray{r.left, r.top, r.right, r.bottom};
                                      },
                                      [&](const std::vector<Point>& points) {
                                          QJsonArray array;
                                          for (const Point point : points)
                                              array.append(pair(point));
                                          return array;
                                      },
                                      [](const Bytes& bytes) { return hexOf(bytes); },
                                      [&](const TextBytes& text) {
                                          const bool isCode =
                                              report.command &&
                                              std::holds_alternative<DrawQrCode>(*report.command);
                                          return isCode
                                                     ? QString::fromUtf8(toQByteArray(text.bytes))
                                                     : decodePanelText(text.bytes);
                                      },
                                  },
                                  field.value);
}

QString compact(const QJsonValue& value)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact))
        .mid(1)
        .chopped(1);
}

/// People know an icon by its decimal number. Scripts get the hex that they always have.
QString plainValue(const FieldDescription& field, const QJsonValue& value)
{
    const auto* icons = field.name == "icons" ? std::get_if<Bytes>(&field.value) : nullptr;
    QStringList numbers;
    for (const std::uint8_t icon : icons != nullptr ? ByteView(*icons) : ByteView())
        numbers << QString::number(icon);
    return icons != nullptr   ? numbers.join(',')
           : value.isString() ? value.toString()
                              : compact(value);
}

QString opcodeOf(const FrameReport& report)
{
    const ByteView content = report.piece.content;
    return content.empty() ? QStringLiteral("--") : hexOf(content.first(1));
}

} // namespace

QString frameName(const FrameReport& report)
{
    return toQString(descriptionOf(report).name);
}

QString frameFields(const FrameReport& report, Audience audience)
{
    QStringList parts;
    for (const FieldDescription& field : descriptionOf(report).fields) {
        const QJsonValue value = toJson(field, report);
        const bool isWord = std::holds_alternative<std::string_view>(field.value) ||
                            std::holds_alternative<Color>(field.value) ||
                            (field.name == "icons" && audience == Audience::Person);
        parts << toQString(field.name) + '=' + (isWord ? plainValue(field, value) : compact(value));
    }
    return parts.join(' ');
}

QString briefFields(const FrameReport& report)
{
    QStringList words;
    QStringList flags;
    if (const auto* number = report.command ? std::get_if<DrawNumber>(&*report.command) : nullptr)
        words << compact(toQString(formatNumber(*number).text));
    for (const FieldDescription& field : descriptionOf(report).fields) {
        const QJsonValue value = toJson(field, report);
        if (std::holds_alternative<TextBytes>(field.value))
            words.prepend(compact(value));
        else if (!value.isBool())
            words << toQString(field.name) + '=' + plainValue(field, value);
        else if (value.toBool())
            flags << toQString(field.name);
    }
    return (words + flags).join(' ');
}

QString frameLine(const FrameReport& report)
{
    QString line = fill("%1  %2  %3", QString::number(report.piece.offset).rightJustified(8),
                        opcodeOf(report), frameName(report));
    if (const QString fields = frameFields(report, Audience::Script); !fields.isEmpty())
        line += ' ' + fields;
    if (report.dropped)
        line += " dropped=" + toQString(codeOf(*report.dropped).name);
    return line;
}

QString frameJson(const FrameReport& report)
{
    const Description description = descriptionOf(report);
    QJsonObject fields;
    for (const FieldDescription& field : description.fields)
        fields[toQString(field.name)] = toJson(field, report);
    QJsonObject frame{
        {"offset", static_cast<qint64>(report.piece.offset)},
        {"length", static_cast<qint64>(report.piece.length)},
        {"opcode", opcodeOf(report)},
        {"name", toQString(description.name)},
        {"fields", fields},
        {"hex", hexOf(report.piece.content)},
        {"microseconds", std::chrono::duration<double, std::micro>(report.processingTime).count()}};
    if (report.dropped)
        frame["dropped"] = toQString(codeOf(*report.dropped).name);
    return compact(frame);
}

} // namespace t5
