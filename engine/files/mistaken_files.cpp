#include "engine/files/mistaken_files.h"

#include "engine/diagnostics/tr.h"
#include "engine/values/qt_bytes.h"

namespace t5 {

std::optional<QString> explainMistakenFile(ByteView contents)
{
    const QByteArray head =
        toQByteArray(contents.first(std::min<std::size_t>(contents.size(), 64)));
    const QByteArray text = head.trimmed().toLower();
    if (text.startsWith("<!doctype html") || text.startsWith("<html") ||
        text.startsWith("version https://git-lfs"))
        return Tr::tr("It is a web page or a link, saved in place of the file. Download the raw "
                      "file, or the whole set as a zip.");
    if (head.startsWith("\xFF\xD8\xFF") || head.startsWith("\x89PNG"))
        return Tr::tr("It is a single image, and not a library. Add it to one as an icon.");
    return std::nullopt;
}

} // namespace t5
