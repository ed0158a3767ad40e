#include "engine/diagnostics/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace t5 {

Language systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages()) {
        const QLocale locale(name);
        if (locale.language() == QLocale::English)
            break;
        if (locale.language() == QLocale::Chinese &&
            locale.script() == QLocale::SimplifiedHanScript)
            return Language::SimplifiedChinese;
    }
    return Language::English;
}

void installLanguage(Language language)
{
    if (language == Language::English)
        return;
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_zh_CN",
          QString(":/translations/t5studio_zh_CN")}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace t5
