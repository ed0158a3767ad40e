#include "engine/link/stream_reader.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/link/hex_parser.h"
#include "engine/panel/line.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

namespace t5 {
namespace {

constexpr qint64 chunkBytes = qint64{64} * 1024;

/// Text has no frame tail, starts with no frame head, and has no control codes but white space
/// and a terminal's colours.
bool isText(ByteView head)
{
    if (head.empty() || head.front() == frameHead || contains(head, frameTail))
        return false;
    const QString text =
        QString(QStringDecoder(detectEncoding(head)).decode(QByteArrayView(head))).remove("\x1B[");
    const auto isAscii = [](QChar c) { return c.unicode() < 0x80; };
    return std::ranges::any_of(text, isAscii) &&
           std::ranges::none_of(text, [](QChar c) { return c < ' ' && !c.isSpace(); });
}

/// A pipe gives what it has, and the kind of stream must not depend on how much that is.
std::optional<QByteArray> readChunk(QIODevice& file)
{
    QByteArray chunk(chunkBytes, Qt::Uninitialized);
    qint64 filled = 0;
    for (qint64 count = 1; count > 0 && filled < chunkBytes; filled += count) {
        count = file.read(chunk.data() + filled, chunkBytes - filled);
        if (count < 0)
            return std::nullopt;
    }
    chunk.resize(filled);
    return chunk;
}

Result<> readFrom(QIODevice& file, const QString& name,
                  const std::function<void(ByteView)>& consume)
{
    auto chunk = readChunk(file);
    const bool text = chunk && isText(viewOf(*chunk));
    // Only comments have letters beyond ASCII, so a legacy code page does no harm.
    const auto encoding = text ? detectEncoding(viewOf(*chunk)) : QStringConverter::Utf8;
    QStringDecoder decoder(encoding);
    HexParser parser(name, text ? dialectOf(QString(QStringDecoder(encoding).decode(*chunk)))
                                : HexDialect());
    for (; chunk; chunk = readChunk(file)) {
        if (text) {
            Bytes bytes;
            const bool isLast = chunk->isEmpty();
            if (auto parsed = isLast ? parser.finish(bytes)
                                     : parser.parse(QString(decoder.decode(*chunk)), bytes);
                !parsed)
                return parsed;
            consume(bytes);
        } else {
            consume(viewOf(*chunk));
        }
        if (chunk->isEmpty() && parser.isFruitless())
            return fail(codes::hexInvalid, name,
                        Tr::tr("It is text, but holds only comments, labels or time stamps, and no "
                               "bytes. Save the log with its data in hex."));
        if (chunk->isEmpty())
            return {};
    }
    return fail(codes::readFailed, name,
                fill(Tr::tr("It cannot be read: %1. Check its permissions and its disk."),
                     file.errorString()));
}

} // namespace

QString streamName(const QString& path)
{
    return path == "-" ? Tr::tr("standard input") : path;
}

Result<> readStream(const QString& path, const std::function<void(ByteView)>& consume)
{
    QFile file;
    if (path == "-") {
        file.open(stdin, QIODevice::ReadOnly);
    } else {
        file.setFileName(path);
        if (auto opened = openForReading(file); !opened)
            return opened;
    }

    return readFrom(file, streamName(path), consume);
}

Result<> parseStream(ByteView contents, const QString& name,
                     const std::function<void(ByteView)>& consume)
{
    QBuffer buffer;
    buffer.setData(toQByteArray(contents));
    buffer.open(QIODevice::ReadOnly);
    return readFrom(buffer, name, consume);
}

bool isRecordingFile(const QString& path)
{
    return QStringList{"bin", "hex", "txt", "log", "raw", "cap", "csv"}.contains(
        QFileInfo(path).suffix().toLower());
}

} // namespace t5
