#include "engine/diagnostics/tr.h"
#include "engine/platform/console.h"
#include "engine/t5uic1/import/lone_file.h"
#include "ui/appearance/theme.h"
#include "ui/document/examples.h"
#include "ui/widgets/language_menu.h"
#include "ui/window/lone_file_window.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>

namespace {

using t5::Tr;

/// The project to open, which may be none. Exits for --help, --version and wrong usage.
QString projectFromArguments(int argc, char** argv)
{
    // Not the real application, so that all of this works without a display.
    const QCoreApplication application(argc, argv);
    t5::installLanguage(t5::ui::preferredLanguage());
    const QStringList examples = t5::ui::exampleNames();
    const QCommandLineOption example(
        "example", t5::fill(Tr::tr("Open a copy of an example: %1."), examples.join(", ")), "name");
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Design screens for DWIN T5UIC1 and T5L serial displays. "
               "Example: t5studio --example printer"));
    parser.addPositionalArgument(
        "file",
        Tr::tr("A .t5proj file, a DWIN_SET or its zip, a recording to inspect, or an "
               "ICO, ICL, WAE, HZK, CFG or image file to edit on its own."),
        "[file]");
    parser.addOption(example);
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    // Qt's own, which the real application takes.
    for (const char* name : {"platform", "style", "session"}) {
        QCommandLineOption passed(name, {}, "value");
        passed.setFlags(QCommandLineOption::HiddenFromHelp);
        parser.addOption(passed);
    }
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);

    QString fault = parser.parse(QCoreApplication::arguments()) ? QString() : parser.errorText();
    if (parser.isSet(help) || parser.isSet("help-all"))
        parser.showHelp();
    if (parser.isSet(version))
        parser.showVersion();
    if (parser.positionalArguments().size() + (parser.isSet(example) ? 1 : 0) > 1)
        fault = Tr::tr("Name one project or one example.");
    if (parser.isSet(example) && !examples.contains(parser.value(example)))
        fault = t5::fill(Tr::tr("There is no example \"%1\". Choose one of: %2."),
                         parser.value(example), examples.join(", "));
    if (!fault.isEmpty()) {
        std::cerr << "t5studio: " << fault.toStdString() << '\n';
        std::exit(2);
    }
    return parser.isSet(example) ? t5::ui::examplePath(parser.value(example))
                                 : parser.positionalArguments().value(0);
}

} // namespace

int main(int argc, char** argv)
{
    t5::platform::prepareConsole();
    QCoreApplication::setOrganizationName("t5studio");
    QCoreApplication::setApplicationName("t5studio");
    QCoreApplication::setApplicationVersion(T5_VERSION);
    const QString project = projectFromArguments(argc, argv);

    const QApplication application(argc, argv);
    QApplication::setDesktopFileName("t5studio");
    t5::ui::applyLanguage(t5::ui::preferredLanguage());
    t5::ui::applyTheme(t5::ui::preferredTheme());
    if (const auto part = t5::ui::LoneFileWindow::partOf(project))
        return t5::ui::LoneFileWindow::open(project, *part, nullptr) != nullptr
                   ? QApplication::exec()
                   : 1;

    t5::ui::MainWindow window;
    window.show();
    window.start(project);
    return QApplication::exec();
}
