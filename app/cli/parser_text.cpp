#include "app/cli/parser_text.h"

#include "engine/diagnostics/tr.h"

#include <QRegularExpression>

#include <array>

namespace t5::cli {

QString translatedParserText(QString text)
{
    constexpr std::array sentences{
        QT_TRANSLATE_NOOP("t5", "A subcommand is required"),
        QT_TRANSLATE_NOOP("t5", "The following argument was not expected: %1"),
        QT_TRANSLATE_NOOP("t5", "The following arguments were not expected: %1"),
        QT_TRANSLATE_NOOP("t5", "Exactly 1 option from [%1] is required"),
        QT_TRANSLATE_NOOP("t5", "Exactly 1 option from [%1] is required and %2 were given"),
        QT_TRANSLATE_NOOP("t5", "At least 1 option from [%1] is required"),
        QT_TRANSLATE_NOOP("t5", "%1: 1 required %2 missing"),
        QT_TRANSLATE_NOOP("t5", "%1: At Most 1 required but received %2"),
        QT_TRANSLATE_NOOP("t5", "%1 is required"),
        QT_TRANSLATE_NOOP("t5", "%1 requires %2"),
        QT_TRANSLATE_NOOP("t5", "%1 excludes %2"),
        QT_TRANSLATE_NOOP("t5", "[Option Group: %1]"),
        QT_TRANSLATE_NOOP("t5", "[Exactly 1 of the following options is required]"),
        QT_TRANSLATE_NOOP("t5", "[Between 1 and %1 of the follow options are required]")};
    static const QRegularExpression escapedPlace(R"(\\%\d)");
    for (const char* sentence : sentences) {
        const QString pattern = QRegularExpression::escape(sentence).replace(escapedPlace, "(.+)");
        text.replace(QRegularExpression(R"(^(?: *\K))" + pattern + " *$",
                                        QRegularExpression::MultilineOption),
                     Tr::tr(sentence).replace('%', '\\'));
    }
    return text;
}

} // namespace t5::cli
