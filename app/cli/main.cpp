#include "app/cli/command_line.h"
#include "engine/diagnostics/language.h"
#include "engine/platform/console.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <iostream>

int main(int argc, char** argv)
{
    t5::platform::prepareConsole();
    // Fonts in labels need a GUI application, but it must not look for a display.
    qputenv("QT_QPA_PLATFORM", t5::platform::headlessQtPlatform());
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_IM_MODULE");
    QGuiApplication::setDesktopSettingsAware(false);
    // Standard error is for our diagnostics, which cover whatever Qt warns about.
    QLoggingCategory::setFilterRules("*.warning=false");
    int qtArgumentCount = 1;
    const QGuiApplication application(qtArgumentCount, argv);

    t5::installLanguage(t5::systemLanguage());

    try {
        using namespace t5::cli;
        CommandLine commands;
        for (const auto add :
             {addStreamCommands, addProjectCommands, addSetCommands, addThemeCommands,
              addPortCommands, addLineCommands, addImageCommands, addIclCommands, addSoundCommands,
              addFontCommands, addConfigCommands})
            add(commands);
        const ExitStatus status = commands.run(t5::platform::arguments(argc, argv));
        if (std::cout.flush())
            return static_cast<int>(status);
        std::cerr
            << "t5studio-cli: "
            << t5::Tr::tr("standard output cannot be written. Check the free space.").toStdString()
            << '\n';
    } catch (const std::exception& error) {
        std::cerr << "t5studio-cli: " << error.what() << '\n';
    }
    return static_cast<int>(t5::cli::ExitStatus::Fault);
}
