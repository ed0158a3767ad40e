#include "engine/assets/font/built_in_font.h"

#include "engine/support/files.h"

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

} // namespace t5
