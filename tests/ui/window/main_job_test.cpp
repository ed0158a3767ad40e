// From a new project to a panel, and what happens when files and ports let the user down.

#include "engine/card/set_loader.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/file/project_lock.h"
#include "engine/design/file/project_writer.h"
#include "engine/pixels/qt_images.h"
#include "tests/support/pty_panel.h"
#include "tests/support/samples.h"
#include "tests/ui/studio.h"
#include "ui/document/examples.h"
#include "ui/document/insertion.h"
#include "ui/widgets/banner.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QDockWidget>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>
#include <QStatusBar>
#include <QWindow>

#include <csignal>

namespace t5::test {
namespace {

using testing::HasSubstr;

Design oneBox()
{
    Design design;
    design.add(RectangleShape{{20, 20, 59, 49}, RectangleMode::Fill, {red}});
    return design;
}

QStringList autosaves()
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                "/recovery")
        .entryList({"*.autosave"});
}

TEST_F(Studio, LaysOutSavesExportsAndSendsAScreen)
{
    window.start({});
    onDialog([this](QWidget&) {
        type("My panel");
        key(Qt::Key_Return);
    });
    key(Qt::CTRL | Qt::Key_N);
    EXPECT_TRUE(window.windowHandle()->title().startsWith("My panel"));
    ASSERT_EQ(canvas().feed().image().size(), QSize(272, 480));

    answerFileDialog(scratch.writeImage("art/photo.png", noisyImage({600, 900})));
    clickRow("Elements", "Background");
    answerFileDialog(scratch.writeImage("art/logo.png", markedImage({49, 40})));
    clickRow("Elements", "Icon");
    drag({136, 240}, {100, 100}, Qt::AltModifier);
    clickRow("Elements", "Rectangle");
    drag({136, 240}, {150, 400}, Qt::AltModifier);
    clickRow("Elements", "Text");
    ASSERT_EQ(elements().size(), 4);
    EXPECT_EQ(boundsOf(2), Rect::at({110, 376}, {80, 48}));
    EXPECT_EQ(pixel({110, 376}), defaultAccent);

    answerFileDialog(scratch.path("mine v1.2"));
    answerMessage("a folder of its own", "Make the folder \"mine v1.2\"");
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_TRUE(samePixels(
        toQImage(Design(loadProject(scratch.path("mine v1.2/mine v1.2.t5proj")).value()).render()),
        canvas().feed().image()));

    QDir(scratch.path()).mkdir("card");
    answerFileDialog(scratch.path("card"));
    answerMessage("FAT32");
    key(Qt::CTRL | Qt::Key_E);

    const PtyPanel panel(panelWith(loadT5uic1Set(scratch.path("card")).value(), Kernel::Ender));
    find<QComboBox>("Serial port")->setFocus();
    type(panel.port());
    key(Qt::Key_F6);
    ASSERT_TRUE(QTest::qWaitFor(
        [&] { return window.statusBar()->currentMessage().startsWith("Sent"); }, 20'000));
    EXPECT_TRUE(samePixels(toQImage(panel.screen()), canvas().feed().image()));

    // What is painted is those pixels too, each the same size.
    click({5, 5});
    key(Qt::Key_Escape);
    const QImage painted = canvas()
                               .viewport()
                               ->grab(canvas().view().toView(panel.screen().bounds()).toRect())
                               .toImage();
    EXPECT_TRUE(samePixels(painted, toQImage(panel.screen()).scaled(painted.size())));
}

TEST_F(Studio, AnAbsentOrSilentPortIsExplained)
{
    open(oneBox());
    const PtyPanel silent(Panel(), PtyPanel::Manner::Silent);
    for (const auto& [port, words] : {std::pair{scratch.path("ttyNone"), "no such port"},
                                      {silent.port(), "No panel answers"}}) {
        find<QComboBox>("Serial port")->setEditText(port);
        answerMessage(words);
        key(Qt::Key_F6);
        ASSERT_TRUE(QTest::qWaitFor([&] { return dialogsAreDone(); }, 20'000));
    }
}

TEST_F(Studio, AFileThatCannotBeOpenedLeavesTheWorkAsItWas)
{
    const QByteArray text = toQByteArray(contentsOf(open(oneBox())));
    drag({30, 30}, {90, 90});
    const Project edited = document().project();
    for (const auto& [path, words] :
         {std::pair{scratch.write("cut.t5proj", text.left(99)), "cut short"},
          {scratch.write("new.t5proj",
                         QByteArray(text).replace("\"version\": 3", "\"version\": 7")),
           "Update T5 Studio"},
          {scratch.path("<b>none.t5proj"), "&lt;b&gt;none.t5proj"}}) {
        answerMessage("Save the changes", "Discard");
        answerMessage(words);
        window.start(path);
        EXPECT_TRUE(document().project() == edited);
        EXPECT_TRUE(window.isWindowModified());
    }
}

TEST_F(Studio, AnExampleIsSavedAsACopyWithItsImages)
{
    window.start({});
    clickRow("Examples", "Thermostat");
    EXPECT_TRUE(window.windowHandle()->title().startsWith("Thermostat"));
    answerFileDialog(scratch.path("copy.t5proj"));
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_THAT(Design(loadProject(scratch.path("copy.t5proj")).value()).check(),
                testing::IsEmpty());
    EXPECT_TRUE(window.windowHandle()->title().startsWith("Thermostat (copy.t5proj)"));
    key(Qt::CTRL | Qt::Key_W);
    EXPECT_TRUE(ProjectLock::acquire(scratch.path("copy.t5proj")));
    clickRow("Recent projects", "copy.t5proj");
    EXPECT_TRUE(canvas().isVisible());
}

TEST_F(Studio, ClosingAsksAboutUnsavedWork)
{
    const QString path = open(oneBox());
    click({30, 30});
    find("name")->setFocus();
    type("half typed");
    answerMessage("Save the changes", "Cancel");
    EXPECT_FALSE(window.close());
    answerMessage("Save the changes", "Save");
    EXPECT_TRUE(window.close());
    EXPECT_EQ(loadProject(path)->project.screens[0].elements[0].name, "half typed");
}

TEST_F(Studio, AProjectThatIsOpenElsewhereIsNotOverwritten)
{
    Design design = oneBox();
    const QString path = scratch.path("shared.t5proj");
    ASSERT_TRUE(saveProject(design.project, design.images, path));
    const Bytes before = contentsOf(path);
    const auto other = ProjectLock::acquire(path);
    window.start(path);
    EXPECT_THAT(bannerText().toStdString(), HasSubstr("open in another T5 Studio"));
    clickRow("Elements", "Line");
    answerFileDialog(scratch.path("second.t5proj"));
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_TRUE(contentsOf(path) == before);
    EXPECT_TRUE(
        failsWith(ProjectLock::acquire(scratch.path("second.t5proj")), codes::projectLocked));
}

TEST_F(Studio, OutsideChangesAreNoticedAndNeverLostUnasked)
{
    const QString path = open(oneBox());
    drag({30, 30}, {90, 90});
    Project outside = loadProject(path)->project;
    outside.name = "Changed outside";
    ASSERT_TRUE(writeFile(path, serializeProject(outside)));
    ASSERT_TRUE(QTest::qWaitFor([&] { return bannerText().contains("Another program"); }));

    answerMessage("Another program", "Cancel");
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_EQ(loadProject(path)->project.name, "Changed outside");
    QTest::mouseClick(window.findChild<ui::Banner*>()->findChild<QPushButton*>(), Qt::LeftButton);
    EXPECT_EQ(document().project().name, "Changed outside");
    key(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{80, 80}));
}

TEST_F(Studio, ImagesAreReloadedAndAMissingOneBlocksExport)
{
    Design design;
    design.add(IconShape{.icon = "red"});
    open(design);
    scratch.writeImage("project/images/red.png", flatImage({16, 8}, green));
    ASSERT_TRUE(QTest::qWaitFor([&] { return pixel({}) == green; }));

    QFile::remove(scratch.path("project/images/red.png"));
    ASSERT_TRUE(QTest::qWaitFor([&] { return pixel({}) == black; }));
    answerMessage("red.png");
    key(Qt::CTRL | Qt::Key_E);
    clickRow("Problems", "icon \"red\"");
    EXPECT_EQ(document().selection().item, (Item{Target::Icon, "red"}));

    scratch.writeImage("project/images/red.png", flatImage({16, 8}, blue));
    EXPECT_TRUE(QTest::qWaitFor([&] { return pixel({}) == blue; }));
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Studio, TheDocksAndTheThemeAreRemembered)
{
    open(oneBox());
    window.findChild<QDockWidget*>("layers")->close();
    choose("Dark theme");
    window.close();
    ui::MainWindow second;
    second.show();
    second.start(ui::examplePath("printer"));
    EXPECT_FALSE(second.findChild<QDockWidget*>("layers")->isVisible());
    EXPECT_TRUE(second.findChild<QDockWidget*>("screens")->isVisible());
    EXPECT_LT(QApplication::palette().window().color().lightness(), 100);
    EXPECT_LE(second.minimumSizeHint().width(), 1366);
    EXPECT_LE(second.minimumSizeHint().height(), 700);
}

TEST_F(Studio, TextThatIsStillBeingTypedIsAutosaved)
{
    open(Design());
    clickRow("Elements", "Text");
    key(Qt::CTRL | Qt::Key_S);
    key(Qt::Key_Return);
    type("not finished");
    EXPECT_TRUE(QTest::qWaitFor([] { return !autosaves().isEmpty(); }));
    key(Qt::Key_Escape);
    EXPECT_TRUE(QTest::qWaitFor([] { return autosaves().isEmpty(); }));
}

/// The half of the next test that runs in a process of its own.
TEST_F(Studio, DISABLED_EditsUntilItIsKilled)
{
    qputenv("XDG_DATA_HOME", qgetenv("T5_TEST_DATA_HOME"));
    ui::MainWindow victim;
    victim.show();
    victim.start(qEnvironmentVariable("T5_TEST_PROJECT"));
    QMimeData files;
    files.setUrls(
        {QUrl::fromLocalFile(scratch.writeImage("added.png", flatImage({16, 8}, white)))});
    ui::insertionOf(files, victim.document(), {200, 200}, &victim)();
    ASSERT_TRUE(QTest::qWaitFor([] { return !autosaves().isEmpty(); }, 20'000));
    QFile::remove(scratch.path("added.png"));
    std::raise(SIGKILL);
}

TEST_F(Studio, WorkIsRecoveredAfterAKill)
{
    Design design = oneBox();
    const QString path = scratch.path("project/test.t5proj");
    ASSERT_TRUE(saveProject(design.project, design.images, path));
    const Bytes saved = contentsOf(path);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("T5_TEST_DATA_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
    environment.insert("T5_TEST_PROJECT", path);
    environment.insert("TMPDIR", scratch.path());
    QProcess victim;
    victim.setProcessEnvironment(environment);
    victim.start(QApplication::applicationFilePath(),
                 {"--gtest_also_run_disabled_tests", "--gtest_filter=*EditsUntilItIsKilled"});
    ASSERT_TRUE(victim.waitForFinished(60'000));
    ASSERT_EQ(victim.exitStatus(), QProcess::CrashExit);
    EXPECT_TRUE(contentsOf(path) == saved);

    answerMessage("Recover the unsaved work", "Recover");
    window.start(path);
    EXPECT_EQ(pixel({200, 200}), white);
    EXPECT_TRUE(window.isWindowModified());
    // The dead studio's lock is no obstacle.
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_EQ(Design(loadProject(path).value()).render().at({200, 200}), white);
    EXPECT_THAT(autosaves(), testing::IsEmpty());
}

} // namespace
} // namespace t5::test
