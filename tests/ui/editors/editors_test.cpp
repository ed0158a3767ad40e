#include "engine/card/folder_export.h"
#include "engine/card/set_loader.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/symbol_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/samples.h"
#include "tests/ui/studio.h"
#include "ui/editors/card_map.h"
#include "ui/editors/crop_view.h"
#include "ui/editors/slot_grid.h"
#include "ui/jobs/background.h"
#include "ui/properties/pixel_editor.h"
#include "ui/t5uic1/filter_preview.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/image_view.h"
#include "ui/window/lone_file_window.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>
#include <QToolButton>
#include <QTreeWidget>

namespace t5::test {
namespace {

using testing::HasSubstr;

class Editors : public Studio {
protected:
    const Project& project() { return document().project(); }
    ui::SlotGrid& grid() { return *find<ui::SlotGrid>("Icon slots"); }
    QPoint slotAt(int number)
    {
        return grid().visualRect(grid().model()->index(number, 0)).center();
    }

    void clickSlot(int number, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseClick(grid().viewport(), Qt::LeftButton, modifiers, slotAt(number));
        settle();
    }

    void dropFiles(int number, const QStringList& paths)
    {
        QMimeData data;
        QList<QUrl> urls;
        for (const QString& path : paths)
            urls << QUrl::fromLocalFile(path);
        data.setUrls(urls);
        drop(grid().viewport(), slotAt(number), data);
    }

    /// Its window is then the one that is driven.
    ui::Document& openLone(const QString& path)
    {
        answerFileDialog(path);
        front = &window;
        choose("Open…");
        for (QWidget* top : QApplication::topLevelWidgets())
            front = top->isVisible() && top->inherits("t5::ui::LoneFileWindow") ? top : front;
        return dynamic_cast<ui::LoneFileWindow&>(*front).document();
    }
};

TEST_F(Editors, IconsAreDroppedMovedNamedAndExtracted)
{
    Design design;
    design.add(IconShape{{}, "green"});
    open(design);
    choose("Icons");
    const QAbstractItemModelTester tester(grid().model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);

    dropFiles(20, {scratch.write("spin.gif", animatedGif())});
    EXPECT_EQ(grid().selectedNumbers(), (IconNumbers{20, 21, 22}));
    setField("name", "fan");
    EXPECT_EQ(iconAt(project(), {0, 22})->name, "fan 3");

    clickSlot(2);
    clickSlot(1, Qt::ControlModifier);
    const std::unique_ptr<QMimeData> dragged(grid().dragData());
    EXPECT_EQ(
        contentsOf(dragged->urls().at(0).toLocalFile()),
        readIconLibrary(findFile(document().assets()->set, FileRole::IconLibrary)->contents, {})
            ->at(1)
            .jpeg);
    drop(grid().viewport(), slotAt(40), *dragged);
    EXPECT_EQ(project().findIcon("blue")->number, 41);
    EXPECT_EQ(pixel({}), green);

    answerFileDialog(scratch.path());
    choose("Extract…");
    EXPECT_TRUE(QFileInfo::exists(scratch.path("040.jpg")) &&
                QFileInfo::exists(scratch.path("041.jpg")));

    dropFiles(40, {scratch.writeImage("new.png", flatImage({16, 8}, red))});
    EXPECT_EQ(pixel({}), red);
    answerMessage("Home", "Remove");
    choose("Remove");
    EXPECT_EQ(project().findIcon("green"), nullptr);

    EXPECT_EQ(undoSteps(), 5);
    document().undoStack().setIndex(0);
    EXPECT_EQ(project().libraries, design.project.libraries);
}

TEST_F(Editors, IconsGoToOtherLibrariesAndToTheirOwnNumbers)
{
    open(Design());
    choose("Icons");
    choose("New library");
    answerFileDialog(scratch.writeImage("12_fan.png", cutOutImage()));
    choose("Add by number…");
    ASSERT_NE(iconAt(project(), {1, 12}), nullptr);

    onDialog([](QWidget& dialog) {
        dialog.findChild<QSpinBox*>()->setValue(0);
        dialog.findChild<QComboBox*>()->setCurrentIndex(0);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    choose("Move to…");
    EXPECT_EQ(iconAt(project(), {0, 0})->name, "12_fan");
    EXPECT_EQ(iconAt(project(), {1, 12})->name, "red");

    answerFileDialog(
        scratch.write("4.ICO", findFile(sampleSet(), FileRole::IconLibrary)->contents));
    choose("Add a library from an ICO file…");
    EXPECT_THAT(textOf("Library size").toStdString(), HasSubstr("bank 4"));
    choose("Remove this library");
    EXPECT_EQ(project().libraries.size(), 2);
}

TEST_F(Editors, TheIconPreviewShowsEachFilterOnAnyBackground)
{
    open(Design());
    choose("Icons");
    dropFiles(5, {scratch.writeImage("cut.png", cutOutImage())});
    pick("backdropPicture", "marked");
    const auto seen = [&](std::size_t mode, int x) {
        const QImage& image = window.findChild<ui::FilterPreview*>()->images().at(mode);
        return toColor(image.pixelColor(image.width() / 2 + x, image.height() / 2));
    };
    EXPECT_EQ(seen(0, -12), black);
    EXPECT_EQ(seen(1, -12), red);
    EXPECT_NE(seen(2, 3), red);
    press("liftDark");
    EXPECT_EQ(seen(2, 3), red);
    pick("recolor", "one colour");
    EXPECT_EQ(project().libraries[0].recolor, Recolor::Mode::Tint);
}

TEST_F(Editors, APictureIsCroppedBesideItsResult)
{
    open(Design());
    choose("Pictures");
    auto* source = find<ui::CropView>("Source");
    const auto* result = find<ui::ImageView>("Result");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !result->image().isNull(); }, 60'000));
    EXPECT_THAT(textOf("Result facts").toStdString(), HasSubstr("4:4:4"));

    dragIn(source, source->toView({480, 272}).toPoint(), source->toView({60, 20}).toPoint());
    EXPECT_EQ(project().pictures[0].cropSize, (Size{60, 34}));
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return toColor(result->image().pixelColor(80, 80)) == green; }, 60'000));
    dragIn(source, source->toView({30, 17}).toPoint(), source->toView({600, 17}).toPoint());
    EXPECT_EQ(project().pictures[0].cropAt, (Point{420, 0}));
    press("Reset the crop");
    EXPECT_EQ(project().pictures, Design().project.pictures);
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(Editors, ATypefaceAndASymbolAreChosenAndTheCardSaysWhatTheyCost)
{
    Design design;
    design.add(TextShape{.at = {10, 10}});
    design.add(SymbolShape{.area = Rect::at({100, 100}, {40, 40})});
    open(design);
    click({15, 15});
    pick("Typeface", "Inter Bold");
    EXPECT_EQ(elements()[0].shape.type().typeface, "Inter Bold");
    answerFileDialog(T5_FONT_PROPORTIONAL);
    pick("Typeface", "Choose another file…");
    EXPECT_EQ(elements()[0].shape.type().typeface, "fonts/DejaVuSans.ttf");

    click({120, 120});
    answerInput("3d printer");
    press("Symbol");
    EXPECT_THAT(elements()[1].shape.as<SymbolShape>()->symbol.toStdString(),
                testing::StartsWith("printer-3d"));
    choose("SD card");
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return find<QTreeWidget>("Baked elements")->topLevelItemCount() == 2; }));
}

TEST_F(Editors, AnAccentLeadsToShippingTheFont)
{
    Design design;
    design.add(TextShape{.text = "Kühl"});
    open(design);
    EXPECT_THAT(bannerText().toStdString(),
                testing::AllOf(HasSubstr("\"ü\""), HasSubstr("replaces the factory font")));
    window.findChild<ui::Banner*>()->findChild<QPushButton*>()->click();
    choose("Font");
    EXPECT_THAT(textOf("Slots").toStdString(), HasSubstr("1 of 29 half-width slots: ü"));

    answerFileDialog(scratch.path());
    answerMessage("replaces the panel's factory font");
    choose("Export SD card…");
    EXPECT_EQ(project().font.savedSlots.size(), 1);
}

TEST_F(Editors, GlyphsComeFromATypefaceThePixelEditorAndSheets)
{
    open(Design({.font = FontSource::Project}));
    choose("Font");
    const GlyphId id{tableOf(FontSize::W10), 'H'};
    const auto glyph = [&] { return document().assets()->catalog.font->glyph(id); };
    const auto* sample = find<ui::ImageView>("Sample on the panel");
    find("Find a character")->setFocus();
    type("H");

    auto* pixels = find<ui::PixelEditor>("Glyph pixels");
    dragIn(pixels->viewport(), pixels->view().centreOf({0, 0}).toPoint(),
           pixels->view().centreOf({9, 0}).toPoint());
    EXPECT_TRUE(glyph().at({5, 0}));
    EXPECT_EQ(sample->image().pixelColor(5, 0), Qt::white);

    answerFileDialog(scratch.path());
    choose("Export sheets…");
    choose("Revert glyph");
    EXPECT_EQ(glyph(), builtInFont()->glyph(id));
    answerFileDialog(scratch.path("10x20.png"));
    choose("Import sheets…");
    EXPECT_TRUE(glyph().at({5, 0}));
    EXPECT_EQ(project().font.glyphs.size(), 1);

    key(Qt::CTRL | Qt::Key_Z);
    answerFileDialog(monospacedTtf);
    window.findChildren<QLineEdit*>("file").at(1)->setFocus();
    key(Qt::Key_Return);
    const Bitmap fromTypeface = glyph();
    EXPECT_NE(fromTypeface, builtInFont()->glyph(id));
    setField("baseline", "10");
    EXPECT_NE(glyph(), fromTypeface);

    find<QLineEdit>("Sample")->setText("€");
    press("Include the missing characters");
    EXPECT_TRUE(document().assets()->catalog.glyphSlots.contains(U'€'));
}

TEST_F(Editors, TheCfgShowsItsBytesAndAsksBeforeCalibrating)
{
    open(Design());
    choose("CFG");
    setField("baud", "250000");
    pick("rotation", "270");
    EXPECT_THAT(textOf("Real baud rate").toStdString(),
                testing::AllOf(HasSubstr("252696"), HasSubstr("1.08%")));
    EXPECT_THAT(textOf("Bytes").toStdString(), HasSubstr("54 35 43 31 83 00 00 00 00 1F"));

    answerMessage("ruined", "Leave it off");
    press("calibrateClock");
    EXPECT_FALSE(project().config.calibratesClock ||
                 find<QCheckBox>("calibrateClock")->isChecked());
    answerMessage("ruined", "I have the signal: calibrate");
    press("calibrateClock");
    EXPECT_THAT(textOf("Bytes").toStdString(), HasSubstr("83 00 5A A5"));

    press("ship");
    EXPECT_EQ(findFile(document().assets()->set, FileRole::Config), nullptr);
}

TEST_F(Editors, FilesAreDraggedBetweenBanksAndKeptOffReservedOnes)
{
    open(Design());
    choose("SD card");
    auto* map = find<ui::CardMap>("Bank map");
    const auto row = [&](int bank) { return QPoint(50, map->height() * (2 * bank + 1) / 32); };
    choose("What an Ender-3 V2's firmware needs");
    EXPECT_EQ(document().assets()->catalog.icons["red"].library, Bank{8});

    dragIn(map, row(8), row(10));
    EXPECT_EQ(project().libraries[0].bank, automaticBank);
    dragIn(map, row(8), row(3));
    EXPECT_EQ(project().libraries[0].bank, 3);
    key(Qt::Key_Up);
    EXPECT_EQ(project().libraries[0].bank, 0);

    press("Reserve bank 0");
    answerMessage("reserved");
    choose("Export SD card…");
    choose("Design");
    choose("Problems");
    clickRow("Problems", "reserved");
    EXPECT_TRUE(map->isVisible());
    choose("Place automatically");

    answerFileDialog(scratch.write("firmware.bin", encode(Commands{ShowPicture{Bank{1}}})));
    onDialog([](QWidget& dialog) {
        EXPECT_THAT(dialog.findChild<QListWidget*>()->item(0)->text().toStdString(),
                    HasSubstr("ank 1"));
        dialog.close();
    });
    choose("Check against a recording…");
}

TEST_F(Editors, ASetIsChosenImportedAndExportedInEachForm)
{
    std::vector<SetFile> entries{{"DWIN_SET (Plain)/0.jpg", sampleSet().files[0].contents},
                                 {"DWIN_SET (Rich)/T5UIC1_V23.BIN", {1}}};
    for (const SetFile& file : sampleSet().files)
        entries.push_back({"DWIN_SET (Rich)/" + file.name, file.contents});
    window.start({});
    answerFileDialog(writeZip(scratch, entries));
    answerInput("DWIN_SET (Rich)");
    onDialog([](QWidget& dialog) {
        EXPECT_THAT(dialog.findChild<QListWidget*>()->item(0)->text().toStdString(),
                    HasSubstr("own firmware"));
        dialog.close();
    });
    choose("Import archive…");
    EXPECT_EQ(project().name, "Rich");
    EXPECT_TRUE(document().isModified());
    press("Leave the kernel out");

    answerFileDialog(scratch.path("out"));
    answerMessage("Unpack the zip");
    choose("Export as zip…");
    EXPECT_TRUE(loadT5uic1Set(scratch.path("out.zip"))->files == sampleSet().files);
    answerFileDialog(scratch.path("out.img"));
    answerMessage("Write the image");
    choose("Export card image…");
    EXPECT_EQ(QFileInfo(scratch.path("out.img")).size(), 264 * megabyte);
}

TEST_F(Editors, EachOpensALoneFile)
{
    window.start({});
    const IconLibrary icons =
        readIconLibrary(findFile(sampleSet(), FileRole::IconLibrary)->contents, {}).value();
    const QString library = scratch.write("9.ICO", writeIconLibrary(icons));
    openLone(library);
    dropFiles(7, {scratch.writeImage("new.png", cutOutImage())});
    key(Qt::CTRL | Qt::Key_S);
    IconLibrary saved = readIconLibrary(contentsOf(library), {}).value();
    EXPECT_EQ(saved.erase(7), 1);
    EXPECT_EQ(saved, icons);
    key(Qt::CTRL | Qt::Key_W);

    const QString config = scratch.write(configFileName, hex("54354331 91 00 0000 0044 00 77"));
    openLone(config);
    press("crc");
    answerMessage("Save the changes", "Save");
    key(Qt::CTRL | Qt::Key_W);
    EXPECT_EQ(contentsOf(config), hex("54354331 B1 00 0000 0044 00 77"));

    const QString font = scratch.write(fontFileName, Bytes(Font::asciiBytes));
    openLone(font);
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_EQ(contentsOf(font).size(), Font::asciiBytes);
    EXPECT_TRUE(Font::read(contentsOf(font), font, Font())->hasIntactQrTables());
    key(Qt::CTRL | Qt::Key_W);

    EXPECT_EQ(
        openLone(scratch.writeImage("art.png", markedImage({272, 480}))).project().panel.rotation,
        Rotation::Deg90);
    answerFileDialog(scratch.path("0_start.jpg"));
    key(Qt::CTRL | Qt::Key_S);
    EXPECT_EQ(inspectJpeg(contentsOf(scratch.path("0_start.jpg")))->size, (Size{480, 272}));
    key(Qt::CTRL | Qt::Key_W);

    front = &window;
    answerFileDialog(scratch.write("app.ico", hex("00000100 0100")));
    answerMessage("Windows icon");
    choose("Open…");
}

TEST_F(Editors, ASlowBuildGoesOnBehindTheWindowAndCanBeCancelled)
{
    open(Design());
    ui::AssetFeed::patience = {};
    const auto turnTo = [&](Rotation turn) {
        document().edit("Turn",
                        [turn](ui::Draft& draft) { draft.project.pictures[0].turn = turn; });
    };
    const auto before = document().assets();
    turnTo(Rotation::Deg90);
    turnTo(Rotation::Deg180);
    ASSERT_TRUE(document().isBuilding());
    EXPECT_EQ(document().assets(), before);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !document().isBuilding(); }, 60'000));
    const auto turned = document().assets()->set.files;
    EXPECT_TRUE(turned == AssetBuilder().build(project(), document().images())->set.files);

    turnTo(Rotation::Deg270);
    for (QToolButton* button : window.findChildren<QToolButton*>()) {
        if (button->isVisible() && button->text() == "Cancel")
            button->click();
    }
    EXPECT_EQ(project().pictures[0].turn, Rotation::Deg180);
    ASSERT_TRUE(document().assetFeed().wait(std::chrono::minutes(1)));
    EXPECT_TRUE(document().assets()->set.files == turned);
}

TEST_F(Editors, ALongJobShowsItsProgressAndStopsWhenAsked)
{
    QTimer user;
    QObject::connect(&user, &QTimer::timeout, [] {
        if (QWidget* dialog = QApplication::activeModalWidget())
            QTest::keyClick(dialog, Qt::Key_Escape);
    });
    user.start(10);
    EXPECT_TRUE(ui::runWithProgress(&window, "Working", [](Progress& progress) {
        for (int step = 0; step < 6000 && progress.reach(1, 2); ++step)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        return progress.isCancelled();
    }));
}

} // namespace
} // namespace t5::test
