#include "engine/diagnostics/tr.h"
#include "tests/ui/studio.h"
#include "ui/widgets/language_menu.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QSettings>
#include <QTranslator>

namespace t5::test {
namespace {

using ProgramLanguage = Studio;

TEST_F(ProgramLanguage, IsChosenInTheMenuForTheNextStart)
{
    window.start({});
    EXPECT_EQ(ui::preferredLanguage(), Language::English);
    answerMessage("next start");
    choose("简体中文");
    ASSERT_EQ(ui::preferredLanguage(), Language::SimplifiedChinese);

    ui::applyLanguage(ui::preferredLanguage());
    const QAction* play = ui::makeAction(&window, {Tr::tr("&Play")}, [] {});
    EXPECT_EQ(play->text(), "运行(&P)");
    EXPECT_EQ(play->iconText(), "运行");

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    QSettings().clear();
}

} // namespace
} // namespace t5::test
