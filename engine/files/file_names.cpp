#include "engine/files/file_names.h"

#include <QRegularExpression>

namespace t5 {

namespace {

bool isRefusedInNames(QChar c)
{
    return c < ' ' || QStringView(uR"(\/:*?"<>|)").contains(c);
}

} // namespace

QString iconFileName(int number)
{
    return QString::number(number).rightJustified(3, '0') + ".jpg";
}

std::optional<int> leadingNumber(const QString& name, int atMost)
{
    std::optional<int> number;
    for (const QChar c : name) {
        if (c < '0' || c > '9')
            break;
        number = std::min(number.value_or(0) * 10 + c.digitValue(), atMost);
    }
    return number;
}

QString portableName(QString name)
{
    std::ranges::replace_if(name, isRefusedInNames, '_');
    // Windows drops these from the end, and takes some names for devices whatever their ending.
    static const QRegularExpression end("[. ]$");
    static const QRegularExpression device(R"(^(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³])(?= *(\.|$)))",
                                           QRegularExpression::CaseInsensitiveOption);
    return name.replace(end, "_").replace(device, R"(\1_)");
}

bool isCardName(const QString& name)
{
    return name.size() <= 100 && std::ranges::none_of(name, isRefusedInNames);
}

} // namespace t5
