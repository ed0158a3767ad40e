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
#include "ui/t5l/set_window.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPointer>
#include <QSerialPort>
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
    void TearDown() override { delete opened; }

    void openFile(const QString& path)
    {
        answerFileDialog(path);
        choose(QFileInfo(path).isDir() ? "Import DWIN_SET folder…" : "Open…");
        for (QWidget* top : QApplication::topLevelWidgets())
            opened = opened != nullptr ? opened.data() : qobject_cast<ui::SetWindow*>(top);
        ASSERT_NE(opened, nullptr);
        front = opened;
        settle(80);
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
    QPointer<ui::SetWindow> opened;
};

TEST_F(T5lWindow, ShowsPagesControlsAndProblems)
{
    openFile(sample.save(scratch));
    EXPECT_EQ(find<QListWidget>("Pages")->count(), 3);
    auto* controls = find<QTreeWidget>("Controls");
    EXPECT_EQ(controls->topLevelItemCount(), 3);
    clickAt({50, 50}, Qt::RightButton);
    EXPECT_EQ(controls->currentItem()->text(1), "VP 1000");
    EXPECT_GT(controls->currentItem()->childCount(), 6);
    clickRow("Pages", "1");
    EXPECT_TRUE(eventually([&] { return toColor(view().image().pixelColor(0, 0)) == blue; }));
    find<QTabWidget>("Views")->setCurrentIndex(3);
    settle();
    EXPECT_TRUE(find<QListWidget>("Problems")->item(0)->text().contains("page 7"));
}

TEST_F(T5lWindow, TouchesAndVariablesMeet)
{
    openFile(sample.save(scratch));
    find<QTabWidget>("Views")->setCurrentIndex(1);
    settle();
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
    openFile(sample.save(scratch));
    EXPECT_TRUE(
        QRectF(view().viewport()->rect()).contains(view().view().toView(Rect{0, 0, 1279, 1599})));
    clickAt({50, 60});
    EXPECT_TRUE(shows("0.1 "));
}

TEST_F(T5lWindow, StandsInForAPanel)
{
    openFile(sample.save(scratch));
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
    openFile(sample.save(scratch));
    find<QTabWidget>("Editors")->setCurrentIndex(3);
    settle();
    press("System: CRC");
    press("Sound: Sound at a touch");
    opened->document().undoStack().undo();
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
    openFile(sample.save(scratch));
    find<QTabWidget>("Editors")->setCurrentIndex(2);
    settle();
    QImage halves(640, 512, QImage::Format_RGB32);
    halves.fill(Qt::red);
    QPainter(&halves).fillRect(320, 0, 320, 512, Qt::green);
    const auto shown = [&](int page) {
        const auto& card = *opened->document().card();
        return decodeJpegToImage(card.find(card.config.backgroundSlot(), page)->jpeg);
    };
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
    opened->document().undoStack().undo();
    EXPECT_TRUE(eventually([&] { return source->frame().width() == 640; }));
    EXPECT_EQ(toColor(shown(1).pixelColor(150, 60)), green);
}

TEST_F(T5lWindow, MapsItsFilesToTheirSlots)
{
    openFile(sample.save(scratch));
    find<QTabWidget>("Editors")->setCurrentIndex(4);
    settle();
    auto* map = find<ui::CardMap>("Bank map");
    const auto row = [&](int slot) { return QPoint(50, map->height() * (2 * slot + 1) / 128); };
    QTest::mousePress(map, Qt::LeftButton, {}, row(40));
    QTest::mouseMove(map, row(50));
    QTest::mouseRelease(map, Qt::LeftButton, {}, row(50));
    EXPECT_THAT(map->currentKey().toStdString(), testing::StartsWith("40"));
    EXPECT_FALSE(opened->document().isModified());
}

TEST_F(T5lWindow, EditsALoneIcl)
{
    const QString path = scratch.write("icons.icl", t5l::writeIcl(sample.icons));
    openFile(path);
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
    openFile(path);
    press("System: CRC");
    choose("Save");
    sample.config[5] |= 0x80;
    EXPECT_EQ(contentsOf(path), sample.config);
}

} // namespace
} // namespace t5::test
