#include "engine/support/text_decoding.h"

#include "engine/support/qt_bytes.h"
#include "engine/support/tr.h"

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

Result<QString> decodeText(ByteView contents, const QString& file)
{
    QStringDecoder decoder(detectEncoding(contents));
    const QString text = decoder.decode(QByteArrayView(contents));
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
