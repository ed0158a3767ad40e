#include "engine/card/folder_export.h"
#include "engine/design/theme/theme_edits.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "tests/support/panels.h"
#include "tests/support/projects.h"
#include "tests/ui/studio.h"
#include "ui/editors/slot_grid.h"
#include "ui/t5uic1/firmware_panel.h"

#include <QDialog>
#include <QLineEdit>
#include <QTableWidget>
#include <QTest>

namespace t5::test {

namespace {

class Workshop : public Studio {
protected:
    ui::FirmwarePanel& screens() { return *find<ui::FirmwarePanel>("The firmware's screens"); }
    const IconAsset& icon(const QString& name) { return *document().project().findIcon(name); }

    void clickMainScreen(QPoint pixel)
    {
        QTest::mouseClick(screens().widget(), Qt::LeftButton, {},
                          screens().placeOf(0).topLeft() + pixel);
        settle();
    }

    /// One of ours, with an icon that no firmware draws.
    void openASet()
    {
        Design design(loadProject(sourcePath("resources/themes/fern.t5proj")).value());
        design.project.libraries[0].icons << IconAsset{
            "spare", design.images.add("spare.png", toPng(flatImage({8, 8}, red))), 200};
        ASSERT_TRUE(
            FolderExport(design.assets().set, scratch.path("theirs"), t5uic1Rules()).write());
        window.start(scratch.path("theirs/DWIN_SET"));
        settle();
    }
};

TEST_F(Workshop, AnEnderSetOpensOnItsIconsBesideTheFirmwaresScreens)
{
    openASet();
    EXPECT_EQ(document().project().theme.firmware, "creality");
    clickMainScreen({200, 160});
    EXPECT_EQ(document().selection().item, (Item{Target::Icon, "Prepare"}));

    const QImage before = screens().views().front().image;
    answerFileDialog(scratch.writeImage("new.png", flatImage({64, 64}, red)));
    answerMessage("Keep the tile", "Keep the tile");
    choose("Replace…");
    settle();
    EXPECT_EQ(icon("Prepare").motif, "images/new.png");
    EXPECT_EQ(icon("Prepare selected").motif, "images/new.png");
    EXPECT_GT(screens().views().front().image.pixelColor(200, 160).red(), 240);
    EXPECT_EQ(screens().views().front().image.pixel(160, 220), before.pixel(160, 220));

    auto& grid = *find<ui::SlotGrid>("Icon slots");
    find<QLineEdit>("Search icons")->setText("fan");
    EXPECT_FALSE(grid.isRowHidden(48));
    EXPECT_TRUE(grid.isRowHidden(1));
    press("Drop unused icons");
    EXPECT_EQ(document().project().libraries[0].icons.back().name, "Info selected");
}

TEST_F(Workshop, ANewThemeIsRetypedMovedToAnotherFirmwareAndExportedForBothScreens)
{
    onDialog([](QWidget& dialog) { static_cast<QDialog&>(dialog).accept(); });
    choose("New Ender theme…");
    settle();
    const QImage before = screens().views().front().image;
    onDialog([this](QWidget& dialog) {
        find<QTableWidget>("Captions", &dialog)->currentItem()->setText("Start");
        static_cast<QDialog&>(dialog).accept();
    });
    clickMainScreen({200, 207});
    EXPECT_EQ(document().project().theme.captions, (Overrides{{"Prepare", "Start"}}));
    EXPECT_NE(screens().views().front().image, before);

    pick("Firmware", "M");
    answerMessage("Which screen", "Both");
    answerFileDialog(scratch.path());
    answerMessage("ready");
    choose("Export SD card…");
    EXPECT_TRUE(QFile::exists(scratch.path("DWIN_SET/7.ICO")));
    EXPECT_TRUE(QFile::exists(scratch.path("private/icon/7.zico")));
}

} // namespace

} // namespace t5::test
