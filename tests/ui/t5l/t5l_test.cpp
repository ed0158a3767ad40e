#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/link/serial_port.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5l/formats/icl.h"
#include "tests/support/served_panel.h"
#include "tests/support/t5l_sets.h"
#include "tests/ui/studio.h"
#include "ui/editors/card_map.h"
#include "ui/editors/crop_view.h"
#include "ui/t5l/page_view.h"
#include "ui/t5l/set_document.h"
#include "ui/window/lone_file_window.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPointer>
#include <QSerialPort>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QTreeWidget>

namespace t5::test {
namespace {

class T5lWindow : public Studio {
protected:
    T5lWindow()
    {
        sample.display(0, "10 @06 1000 0000 0000 F800 00 08 00 03 01 00");
        sample.touch("0000 0000 0020 0063 0063 FF00 FF00 FE02 FE 1000 00 01 00 0001 0000 0064 01",
                     32);
        sample.touch("0000 0070 0000 009F 0063 0007 FF00 0000");
        window.start({});
    }
    void TearDown() override { delete lone; }

    void importSample(const QString& tab = "Virtual panel")
    {
        answerFileDialog(sample.save(scratch));
        choose("Import DWIN_SET folder…");
        show(tab);
    }
    void show(const QString& tab)
    {
        document().assetFeed().wait(std::chrono::minutes(1));
        choose(tab);
        settle(80);
    }
    void openLone(const QString& path)
    {
        answerFileDialog(path);
        choose("Open…");
        for (QWidget* top : QApplication::topLevelWidgets())
            lone = lone != nullptr ? lone.data() : qobject_cast<ui::LoneFileWindow*>(top);
        ASSERT_NE(lone, nullptr);
        front = lone;
        settle(80);
    }
    void showView(int index)
    {
        find<QTabWidget>("Views")->setCurrentIndex(index);
        settle();
    }
    const t5l::Card& card()
    {
        document().assetFeed().wait(std::chrono::minutes(1));
        return *ui::SetDocument::of(document()).builtCard();
    }
    bool says(const QString& name, const QString& text)
    {
        return eventually([&] { return textOf(name).contains(text); });
    }

    ui::PageView& view() { return *find<ui::PageView>("Screen"); }
    void clickAt(Point pixel, Qt::MouseButton button = Qt::LeftButton)
    {
        QTest::mouseClick(view().viewport(), button, {},
                          view().view().toView(Rect::between(pixel, pixel)).center().toPoint());
        settle(80);
    }
    bool shows(const std::string& text)
    {
        return eventually([&] { return lettersAt(toSurface(view().image()), {}, 4) == text; });
    }

    T5lSet sample;
    QPointer<ui::LoneFileWindow> lone;
};

TEST_F(T5lWindow, ShowsPagesControlsAndProblems)
{
    importSample();
    EXPECT_EQ(find<QListWidget>("Pages")->count(), 3);
    auto* controls = find<QTreeWidget>("Controls");
    EXPECT_EQ(controls->topLevelItemCount(), 3);
    clickAt({50, 50}, Qt::RightButton);
    EXPECT_EQ(controls->currentItem()->text(1), "VP 1000");
    EXPECT_GT(controls->currentItem()->childCount(), 6);
    clickRow("Pages", "1");
    EXPECT_TRUE(eventually([&] { return toColor(view().image().pixelColor(0, 0)) == blue; }));
    EXPECT_TRUE(eventually([&] {
        const auto* problems = find<QAbstractItemView>("Problems of the project");
        return problems != nullptr &&
               problems->model()->index(0, 0).data().toString().contains("page 7");
    }));
}

TEST_F(T5lWindow, TouchesAndVariablesMeet)
{
    importSample();
    showView(1);
    QAbstractItemModel* table = find<QTableView>("Variables")->model();
    const QAbstractItemModelTester tester(table);
    EXPECT_TRUE(table->setData(table->index(0, 1), "4.1"));
    EXPECT_TRUE(shows("4.1 "));
    clickAt({50, 50});
    EXPECT_TRUE(shows("4.2 "));
    EXPECT_TRUE(eventually([&] { return table->index(0, 1).data() == "4.2"; }));
    EXPECT_FALSE(table->setData(table->index(0, 1), "warm"));
    EXPECT_TRUE(bannerText().contains("VP 1000"));
}

TEST_F(T5lWindow, ALargePageIsShrunkToFitAndStillTakesTouches)
{
    sample.pages = {{0, iclImage(flatImage({1280, 1600}, black))}};
    importSample();
    EXPECT_TRUE(
        QRectF(view().viewport()->rect()).contains(view().view().toView(Rect{0, 0, 1279, 1599})));
    clickAt({50, 60});
    EXPECT_TRUE(shows("0.1 "));
}

TEST_F(T5lWindow, StandsInForAPanel)
{
    importSample();
    onDialog([this](QWidget& dialog) {
        find<QLineEdit>("Link to make", &dialog)->setText(scratch.path("panel"));
        static_cast<QDialog&>(dialog).accept();
    });
    choose("Stand in for a panel…");
    ASSERT_TRUE(eventually([&] { return QFileInfo::exists(scratch.path("panel")); }));
    QSerialPort host(scratch.path("panel"));
    ASSERT_TRUE(host.open(QIODevice::ReadWrite));
    host.write(QByteArray::fromHex("5AA5 05 82 1000 0007"));
    EXPECT_TRUE(shows("0.7 "));
    clickAt({50, 50});
    ASSERT_TRUE(eventually([&] { return host.bytesAvailable() >= 15; }));
    EXPECT_EQ(host.readAll().toHex(), "5aa503824f4b5aa506831000010008");
}

TEST_F(T5lWindow, ExportChangesOnlyWhatWasEdited)
{
    importSample("CFG");
    press("System: CRC");
    press("Sound: Sound at a touch");
    document().undoStack().undo();
    answerFileDialog(scratch.path("out.zip"));
    onDialog([](QWidget& steps) { static_cast<QDialog&>(steps).accept(); });
    choose("Export as zip…");
    ASSERT_TRUE(eventually([&] { return dialogsAreDone(); }));

    ASSERT_EQ(run("unzip", {"-q", scratch.path("out.zip"), "-d", scratch.path("out")}).status, 0);
    sample.config[5] |= 0x80;
    for (const SetFile& file : sample.files().files)
        EXPECT_TRUE(contentsOf(scratch.path("out/DWIN_SET/" + file.name)) == file.contents)
            << file.name.toStdString();
}

TEST_F(T5lWindow, ReplacesAndCropsABackground)
{
    importSample("Pictures");
    QImage halves(640, 512, QImage::Format_RGB32);
    halves.fill(Qt::red);
    QPainter(&halves).fillRect(320, 0, 320, 512, Qt::green);
    const auto shown = [&](int page) { return decodeJpegToImage(card().find(32, page)->jpeg); };
    pick("Page", "Page 1");
    answerFileDialog(scratch.writeImage("halves.png", halves));
    press("Replace…");
    ASSERT_EQ(shown(1).size(), QSize(160, 128));
    EXPECT_EQ(toColor(shown(1).pixelColor(150, 60)), green);
    EXPECT_EQ(toColor(shown(0).pixelColor(150, 60)), black);

    auto* source = find<ui::CropView>("Source");
    ASSERT_TRUE(eventually([&] { return source->frame().width() == 640; }));
    dragIn(source, source->toView({640, 512}).toPoint(), source->toView({200, 160}).toPoint());
    EXPECT_EQ(toColor(shown(1).pixelColor(150, 60)), red);
    document().undoStack().undo();
    EXPECT_TRUE(eventually([&] { return source->frame().width() == 640; }));
    EXPECT_EQ(toColor(shown(1).pixelColor(150, 60)), green);
}

TEST_F(T5lWindow, MapsItsFilesToTheirSlots)
{
    importSample("SD card");
    auto* map = find<ui::CardMap>("Bank map");
    const auto row = [&](int slot) { return QPoint(50, map->height() * (2 * slot + 1) / 128); };
    QTest::mousePress(map, Qt::LeftButton, {}, row(40));
    QTest::mouseMove(map, row(50));
    QTest::mouseRelease(map, Qt::LeftButton, {}, row(50));
    EXPECT_THAT(map->currentKey().toStdString(), testing::StartsWith("40"));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(T5lWindow, EditsALoneIcl)
{
    const QString path = scratch.write("icons.icl", t5l::writeIcl(sample.icons));
    openLone(path);
    answerFileDialog(scratch.writeImage("new.png", markedImage({48, 40})));
    choose("Add…");
    answerInput("30");
    choose("Move to…");
    choose("Save");
    t5l::Icl saved = t5l::readIcl(contentsOf(path), path).value();
    EXPECT_EQ(saved[30].size, (Size{48, 40}));
    saved.erase(30);
    EXPECT_TRUE(saved == sample.icons);
}

TEST_F(T5lWindow, EditsALoneCfg)
{
    const QString path = scratch.write("T5LCFG_480.CFG", sample.config);
    openLone(path);
    press("System: CRC");
    choose("Save");
    sample.config[5] |= 0x80;
    EXPECT_EQ(contentsOf(path), sample.config);
}

TEST_F(T5lWindow, AnImportedControlIsDraggedAndTheWorkIsSaved)
{
    sample.pages[27] = sample.pages[0];
    importSample("Design");
    const QAbstractItemModel* screens = find<QAbstractItemView>("Screens")->model();
    EXPECT_TRUE(eventually([&] {
        return screens->index(3, 0).data(Qt::ToolTipRole).toString().count("Page 27") == 2;
    }));
    drag({50, 80}, {58, 88});
    EXPECT_EQ(card().touches.at(0).area, (Rect{8, 40, 107, 107}));
    answerFileDialog(scratch.path("p/p.t5proj"));
    choose("Save");
    EXPECT_TRUE(loadProject(scratch.path("p/p.t5proj"))->project.screens[0].elements.back().shape ==
                elements().back().shape);
}

TEST_F(T5lWindow, ARealPanelFollowsTheDesignAndGetsItsFilesByUpload)
{
    ServedPanel served(sample.boot(), {});
    importSample("Design");
    find<QComboBox>("Serial port")->setEditText(served.port());
    key(Qt::Key_F7);
    const auto isMirrored = [&] {
        return eventually(
            [&] { return toQImage(served.device()->screen()) == canvas().feed().image(); });
    };
    document().edit("Value", [](ui::Draft& draft) { draft.project.variables[0].initial = "4.2"; });
    EXPECT_TRUE(eventually([&] { return lettersAt(served.device()->screen(), {}, 3) == "4.2"; }));
    document().edit("Move", [](ui::Draft& draft) { draft.elements()[1].shape.translate({16, 0}); });
    EXPECT_TRUE(eventually([&] { return bannerText().contains("14ShowFile.bin"); }));
    onDialog([](QWidget& dialog) { static_cast<QDialog&>(dialog).accept(); });
    answerMessage("The panel was reset");
    key(Qt::Key_F8);
    EXPECT_TRUE(eventually([&] {
        return lettersAt(served.device()->screen(), {16, 0}, 3) == "4.2";
    }));
    EXPECT_TRUE(isMirrored());
}

TEST_F(T5lWindow, DebugsAProgramAndTakesItUpAgainWhenItIsRebuilt)
{
    // It copies P1 to VP 1000, for ever.
    const QString loop = "75F208 8590FB 75F8CC 80F5";
    scratch.write("code.hex", intelHex(markedProgram(loop)));
    scratch.write("code.map", QByteArray("C: 00000006 _store a"));
    Design design({.family = PanelFamily::T5l, .size = {160, 128}});
    design.project.program = "code.hex";
    ASSERT_TRUE(saveProject(design.project, design.images, scratch.path("p.t5proj")));
    window.start(scratch.path("p.t5proj"));
    show("Virtual panel");
    ASSERT_TRUE(says("State", "Running"));

    QAbstractItemModel* listing = find<QTreeView>("Disassembly")->model();
    const QAbstractItemModelTester tester(listing);
    EXPECT_EQ(listing->index(1, 2).data(), "MOV DATA2,P1");
    press("P1.7");
    listing->setData(listing->index(2, 0), Qt::Checked, Qt::CheckStateRole);
    EXPECT_TRUE(says("State", "Paused at 0006 store"));
    choose("One step");
    EXPECT_TRUE(says("Registers", "PC   0009"));

    scratch.write("code.map", QByteArray("C: 00000008 _store a"));
    scratch.write("code.hex", intelHex(markedProgram("0000 " + loop)));
    EXPECT_TRUE(says("State", "Paused at 0008 store"));
    EXPECT_TRUE(says("Registers", "DATA 00 7F"));
    listing->setData(listing->index(4, 0), Qt::Unchecked, Qt::CheckStateRole);
    setField("Pause at a write to", "1000");
    choose("Run");
    EXPECT_TRUE(says("State", "000B store+3, after a write to VP 1000"));
}

TEST_F(T5lWindow, AProgramsUartIsAPseudoTerminalAndItsEndIsReported)
{
    // It echoes a byte on UART4, and runs wild at the next.
    sample.others.push_back(
        {"T5L51.bin",
         markedProgram("75E7E0 759680 759780 E597 30E0FB 859F9E 759780 E597 30E0FB A5")});
    importSample();
    setField("Link of UART4", scratch.path("uart"));
    press("UART4");
    QSerialPort other(scratch.path("uart"));
    ASSERT_TRUE(other.open(QIODevice::ReadWrite));
    other.write("a");
    ASSERT_TRUE(eventually([&] { return other.bytesAvailable() > 0; }));
    EXPECT_EQ(other.readAll(), "a");
    other.write("b");
    EXPECT_TRUE(says("State", "Ran wild at 0019"));
    EXPECT_TRUE(bannerText().contains("meets A5"));
}

TEST_F(T5lWindow, HasSlidersForAdAndShowsPwmAndSounds)
{
    sample.display(0, "10 @06 0034 0000 0010 F800 00 08 00 04 00 00");
    sample.display(1, "30 @06 0086 00 00 5A04 0800");
    sample.display(1, "30 @06 00A0 00 00 007D 4000");
    for (Bytes& record : sample.displays[1])
        record[5] = 4;
    importSample();
    showView(3);
    find<QSlider>("AD2")->setValue(1800);
    EXPECT_TRUE(eventually([&] {
        return lettersAt(toSurface(view().image()), {0, 16}, 4) == "1800";
    }));
    clickRow("Pages", "1");
    EXPECT_TRUE(says("PWM0", "100800 Hz"));
    EXPECT_EQ(find<QListWidget>("Sounds")->item(0)->text(), "The buzzer sounds for 1000 ms.");
}

TEST_F(T5lWindow, SoundsAndTheNetworkBlockGoOnADesignsCard)
{
    open(Design({.family = PanelFamily::T5l, .size = {160, 128}}));
    show("Sounds");
    answerFileDialog(scratch.write("7_bell.wav", sampleWav()));
    choose("Add…");
    EXPECT_TRUE(card().config.playsMusic() && card().sounds.contains(7));
    settle();
    answerInput("2");
    choose("Move to…");
    EXPECT_THAT(card().sounds, testing::ElementsAre(testing::Key(2)));

    show("Network");
    press("Network: Switched on");
    setField("Device: Description", "Pump");
    setField("Variables on the server: First writable VP", "0080");
    EXPECT_TRUE(says("Problems", "system variables"));
    EXPECT_EQ(toQByteArray(ByteView(card().values).subspan(0x82C, 4)), "Pump");
    EXPECT_EQ(card().config.bytes().size(), 16);
}

TEST_F(T5lWindow, TheMenuGeneratesAProgramThatIsYetToBeBuilt)
{
    Design design({.family = PanelFamily::T5l, .size = {160, 128}});
    design.project.program = "code/T5L51.hex";
    open(design);
    scratch.write("code/main.c", QByteArray());
    answerMessage("own core", "8051");
    answerFileDialog(scratch.path("code"));
    answerMessage("The code is ready");
    choose("Generate code…");
    ASSERT_TRUE(eventually([&] { return dialogsAreDone(); }));
    EXPECT_TRUE(QFileInfo::exists(scratch.path("code/Makefile")));
}

TEST_F(T5lWindow, EditsALoneWae)
{
    const QString path =
        scratch.write("sounds.wae", t5l::writeWae({{0, hex("0102")}, {4, hex("03")}}));
    openLone(path);
    answerFileDialog(scratch.path("first.wav"));
    choose("Extract…");
    EXPECT_EQ(contentsOf(scratch.path("first.wav")), t5l::toWav(hex("0102")));
    choose("Remove");
    choose("Save");
    EXPECT_EQ(contentsOf(path), t5l::writeWae({{4, hex("03")}}));
}

} // namespace
} // namespace t5::test
