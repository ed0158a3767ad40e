#include "engine/fonts/built_in_font.h"

#include "engine/files/files.h"
#include "engine/fonts/stock_typefaces.h"

#include <QDir>

namespace t5 {

const std::shared_ptr<const Font>& builtInFont()
{
    static const auto font = [] {
        const QString path = QStringLiteral(":/fonts/built-in.hzk");
        return std::make_shared<const Font>(
            Font::read(readFile(path, megabyte).value(), path, Font()).value());
    }();
    return font;
}

const StockTypefaces& stockTypefaces()
{
    thread_local const StockTypefaces typefaces = [] {
        QStringList terminus;
        for (const QFileInfo& file : QDir(":/fonts/terminus").entryInfoList())
            terminus << file.filePath();
        return StockTypefaces::open(":/fonts/universal", terminus).value();
    }();
    return typefaces;
}

} // namespace t5
