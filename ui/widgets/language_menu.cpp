#include "ui/widgets/language_menu.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QActionGroup>
#include <QFontDatabase>
#include <QMenu>
#include <QSettings>

namespace t5::ui {
namespace {

constexpr auto languageKey = "view/language";
constexpr auto english = "en";
constexpr auto chinese = "zh_CN";

/// A desktop without a Chinese font would show boxes, and the program has one built in.
void provideChineseFont()
{
    if (QFontDatabase::families(QFontDatabase::SimplifiedChinese).isEmpty())
        QFontDatabase::addApplicationFont(":/fonts/universal");
}

} // namespace

Language preferredLanguage()
{
    const QString code = QSettings().value(languageKey).toString();
    return code == english   ? Language::English
           : code == chinese ? Language::SimplifiedChinese
                             : systemLanguage();
}

void applyLanguage(Language language)
{
    installLanguage(language);
    if (language == Language::SimplifiedChinese)
        provideChineseFont();
}

void addLanguageMenu(QMenu& menu, QWidget* window)
{
    QMenu* languages = menu.addMenu(Tr::tr("&Language"));
    QObject::connect(languages, &QMenu::aboutToShow, languages, provideChineseFont);
    auto* group = new QActionGroup(languages);
    // Each is named in itself, so that anyone finds the way back.
    const std::vector<std::pair<QString, QString>> choices{
        {{}, Tr::tr("As the desktop")}, {english, "English"}, {chinese, "简体中文"}};
    for (const auto& choice : choices) {
        QAction* action = group->addAction(languages->addAction(choice.second));
        action->setCheckable(true);
        action->setChecked(choice.first == QSettings().value(languageKey).toString());
        QObject::connect(action, &QAction::triggered, window, [code = choice.first, window] {
            const Language before = preferredLanguage();
            QSettings().setValue(languageKey, code);
            if (preferredLanguage() != before)
                inform(window, Tr::tr("The language changes at the next start."),
                       Tr::tr("Quit T5 Studio, and open it again."));
        });
    }
}

} // namespace t5::ui
