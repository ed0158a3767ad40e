#include "engine/text/json_text.h"

#include "engine/diagnostics/tr.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace t5 {
namespace {

QByteArray compact(const QJsonValue& value)
{
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return wrapped.mid(1, wrapped.size() - 2);
}

/// Leading keys, then plain values, then lists. QJsonObject has sorted each group already.
QStringList orderedKeys(const QJsonObject& object)
{
    static const QStringList leading{"format", "version", "type",   "name", "x",
                                     "y",      "width",   "height", "panel"};
    QStringList keys = object.keys();
    std::ranges::stable_sort(keys, {}, [&](const QString& key) {
        const qsizetype rank = leading.indexOf(key);
        const bool nested = object[key].isArray() || object[key].isObject();
        return rank >= 0 ? rank : leading.size() + (nested ? 1 : 0);
    });
    return keys;
}

/// Such as a point.
bool isShortListOfNumbers(const QJsonArray& array)
{
    return array.size() <= 4 && std::all_of(array.begin(), array.end(),
                                            [](const QJsonValue& each) { return each.isDouble(); });
}

void write(QByteArray& out, const QJsonValue& value, qsizetype depth)
{
    const char* separator = "\n";
    const auto startLine = [&] {
        out += std::exchange(separator, ",\n") + QByteArray(2 * depth + 2, ' ');
    };
    if (const QJsonObject object = value.toObject(); !object.isEmpty()) {
        out += '{';
        for (const QString& key : orderedKeys(object)) {
            startLine();
            out += compact(key) + ": ";
            write(out, object[key], depth + 1);
        }
        out += '\n' + QByteArray(2 * depth, ' ') + '}';
    } else if (const QJsonArray array = value.toArray(); !isShortListOfNumbers(array)) {
        out += '[';
        for (const QJsonValue each : array) {
            startLine();
            write(out, each, depth + 1);
        }
        out += '\n' + QByteArray(2 * depth, ' ') + ']';
    } else {
        out += value.isArray() ? compact(value).replace(",", ", ") : compact(value);
    }
}

} // namespace

Bytes formatJson(const QJsonObject& object)
{
    QByteArray out;
    write(out, object, 0);
    out += '\n';
    return copyOf(out);
}

Result<QJsonObject> parseJson(ByteView contents, const QString& file)
{
    const auto text = decodeText(contents, file);
    if (!text)
        return Failure(text.error());
    if (text->trimmed().isEmpty())
        return fail(codes::projectInvalid, file,
                    Tr::tr("The file is empty. Restore it from a copy."));

    const QByteArray utf8 = text->toUtf8();
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error == QJsonParseError::DeepNesting)
        return fail(
            codes::limitExceeded, file,
            Tr::tr("It is nested far deeper than the limit of 32 groups. Restore it from a copy."));
    if (error.error != QJsonParseError::NoError) {
        const QByteArray before = utf8.left(error.offset);
        return fail(
            codes::projectInvalid, file,
            fill(Tr::tr("It is not valid JSON at line %1, column %2: %3. It may be cut short, "
                        "or not a project. Correct it there, or restore it from a copy."),
                 before.count('\n') + 1, before.size() - before.lastIndexOf('\n'),
                 error.errorString()));
    }
    return document.object();
}

} // namespace t5
