#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/text_shape.h"
#include "tests/ui/studio.h"
#include "ui/inspector/inspector_window.h"
#include "ui/widgets/banner.h"
#include "ui/window/lone_file_window.h"

#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QScreen>

namespace t5::test {
namespace {

/// What spares a newcomer a detour.
class Comfort : public Studio {
protected:
    void openWith(Shape shape, Design design = Design())
    {
        design.add(std::move(shape));
        open(design);
        document().select({{elements().front().id}});
    }

    template <class Kind>
    const Kind& first()
    {
        return *elements().front().shape.as<Kind>();
    }

    void clickBannerButton()
    {
        window.findChild<ui::Banner*>()->findChild<QPushButton*>()->click();
    }
};

TEST_F(Comfort, ASavedWindowIsFittedToTheScreen)
{
    open(Design());
    window.setGeometry(700, 600, 3000, 2000);
    settle();
    window.resizeDocks({window.findChild<QDockWidget*>("properties")}, {1500}, Qt::Horizontal);
    settle();
    window.close();
    ui::MainWindow second;
    second.show();
    second.start(scratch.path("project/test.t5proj"));
    settle();
    EXPECT_TRUE(second.screen()->availableGeometry().contains(second.geometry().topLeft()));
    EXPECT_LE(second.height(), second.screen()->availableSize().height());
    EXPECT_LE(second.width(),
              std::max(second.screen()->availableSize().width(), second.minimumWidth()));
    EXPECT_LT(second.findChild<QDockWidget*>("properties")->width(), second.width() / 2);
}

TEST_F(Comfort, ABannerMovesNothing)
{
    openWith(RectangleShape{{20, 20, 59, 39}});
    const QPoint before = canvas().viewport()->mapTo(&window, at({20, 20}));
    auto* banner = window.findChild<ui::Banner*>();
    banner->showMessage(QString("Some news. ").repeated(40));
    settle();
    EXPECT_EQ(canvas().viewport()->mapTo(&window, at({20, 20})), before);
    EXPECT_TRUE(banner->parentWidget()->rect().contains(banner->geometry()));
    EXPECT_EQ(banner->parentWidget()->childAt(banner->geometry().topLeft() + QPoint(4, 4)), banner);
}

TEST_F(Comfort, QuitClosesEveryWindowUnlessWorkIsKept)
{
    openWith(RectangleShape{});
    setField("X", "5");
    answerMessage("Save the changes", "Cancel");
    choose("Quit");
    EXPECT_TRUE(window.isVisible());

    window.inspector();
    const QPointer<QWidget> lone = front = ui::LoneFileWindow::create(CardPart::Config);
    answerMessage("Save the changes", "Discard");
    choose("Quit");
    EXPECT_TRUE(lone.isNull());
    EXPECT_TRUE(std::ranges::none_of(QApplication::topLevelWidgets(), &QWidget::isVisible));
}

TEST_F(Comfort, WhatThePanelCannotDrawIsGreyWithTheReason)
{
    openWith(NumberShape{}, Design({.kernel = Kernel::Ender}));
    const QAbstractItemModel* fonts = find<QComboBox>("font")->model();
    EXPECT_TRUE(fonts->index(9, 0).flags().testFlag(Qt::ItemIsEnabled));
    EXPECT_FALSE(fonts->index(10, 0).flags().testFlag(Qt::ItemIsEnabled));
    EXPECT_TRUE(fonts->index(10, 0).data(Qt::ToolTipRole).toString().contains("Ender kernel"));

    document().select({});
    EXPECT_FALSE(find("CRC")->isEnabled());
    EXPECT_TRUE(find("CRC")->toolTip().contains("no CRC"));
    pick("Kernel", "V2.3");
    EXPECT_TRUE(find("CRC")->isEnabled());
}

TEST_F(Comfort, AProblemsButtonCuresIt)
{
    openWith(RectangleShape{{470, 20, 509, 39}});
    choose("Problems");
    press("Move it onto the screen");
    EXPECT_EQ(boundsOf(0), (Rect{440, 20, 479, 39}));
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_TRUE(QTest::qWaitFor([&] { return find<QListWidget>("Problems")->count() == 0; }));
}

TEST_F(Comfort, NumberFieldsTakeSums)
{
    openWith(NumberShape{});
    setField("X", "130+10");
    setField("Y", "(272-49)/2");
    setField("Value", "1.5*3");
    setField("Digits", "7*7");
    EXPECT_EQ(first<NumberShape>().at, (Point{140, 112}));
    EXPECT_EQ(first<NumberShape>().value, (Decimal{45, 1}));
    EXPECT_EQ(first<NumberShape>().digits, 12);
    setField("X", "7+");
    EXPECT_EQ(first<NumberShape>().at.x, 140);
}

TEST_F(Comfort, ANewFixedPointVariableIsBoundWithItsDecimalsInOneStep)
{
    openWith(NumberShape{});
    onDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
    pick("Variable", "New variable");
    EXPECT_EQ(find<QComboBox>("Variable")->currentText(), "None");
    onDialog([](QWidget& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>(), "volts");
        dialog.findChild<QComboBox*>()->setCurrentText("Fixed-point number");
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    pick("Variable", "New variable");
    EXPECT_EQ(first<NumberShape>().variable, "volts");
    EXPECT_EQ(first<NumberShape>().decimals, 1);
    EXPECT_EQ(find<QComboBox>("Variable")->currentText(), "volts");
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Comfort, AnIconOnTheCanvasLeadsToItsImage)
{
    openWith(IconShape{{20, 20}, "green"});
    const auto chooseFromMenu = [this](const QString& entry) {
        Q_EMIT canvas().menuRequested({});
        const QPointer<QWidget> menu = QApplication::activePopupWidget();
        menu->hide();
        choose(entry);
        delete menu;
    };
    answerFileDialog(scratch.writeImage("new.png", flatImage({16, 8}, blue)));
    chooseFromMenu("Replace image…");
    EXPECT_EQ(pixel({20, 20}), blue);
    EXPECT_EQ(document().project().libraries[0].icons.size(), 3);
    chooseFromMenu("Show in Icons");
    EXPECT_FALSE(canvas().isVisible());
    EXPECT_EQ(document().selection().item, (Item{Target::Icon, "green"}));
}

TEST_F(Comfort, ThePicturesTabChoosesAndReplacesTheBootPicture)
{
    Design design;
    design.project.pictures << PictureAsset{"second", design.project.pictures[0].file};
    open(design);
    choose("Pictures");
    const auto isMarked = [this](int row) {
        return find<QListWidget>("Images")->item(row)->toolTip().contains("power-on");
    };
    EXPECT_TRUE(isMarked(0));
    EXPECT_FALSE(find("Make boot picture")->isEnabled());
    clickRow("Images", "second");
    press("Make boot picture");
    EXPECT_TRUE(isMarked(1) && !isMarked(0));
    answerFileDialog(scratch.writeImage("new.png", flatImage({480, 272}, green)));
    press("Replace…");
    EXPECT_EQ(panelWith(document().assets()->set).screen().at({99, 99}), green);
}

TEST_F(Comfort, AConditionalLayerIsMarkedAndShowsWhileItIsSelected)
{
    Design design;
    design.project.variables << Variable{"alarm"};
    design.add(RectangleShape{{20, 20, 59, 39}, RectangleMode::Fill, {red}});
    design.elements()[0].visibleIf = "alarm";
    open(design);
    EXPECT_EQ(pixel({30, 30}), black);
    clickRow("Layers", "(if alarm)");
    EXPECT_EQ(pixel({30, 30}), red);
    drag({30, 30}, {130, 130}, Qt::AltModifier);
    EXPECT_EQ(pixel({130, 130}), red);
    key(Qt::Key_Escape);
    EXPECT_EQ(pixel({130, 130}), black);
}

TEST_F(Comfort, ALeftOverLockIsTakenOver)
{
    scratch.write("project/.test.t5proj.lock", QByteArray());
    openWith(RectangleShape{});
    EXPECT_TRUE(bannerText().contains(".test.t5proj.lock"));
    clickBannerButton();
    setField("X", "5");
    choose("Save");
    EXPECT_FALSE(window.isWindowModified());

    scratch.write("project/.other.t5proj.lock",
                  QByteArray("4242\nt5studio\nanother-computer\n\n\n"));
    answerFileDialog(scratch.path("project/other.t5proj"));
    answerMessage("another-computer", "Take over");
    choose("Save as…");
    EXPECT_TRUE(loadProject(scratch.path("project/other.t5proj")));
}

TEST_F(Comfort, ATableInALegacyEncodingIsReadAsTheUserChooses)
{
    openWith(TextShape{.text = "Open"});
    answerFileDialog(scratch.write("texts.csv", QByteArray("en,zh\nOpen,\xB4\xF2\xBF\xAA")));
    onDialog([](QWidget& dialog) {
        dialog.findChild<QComboBox*>()->setCurrentText("Simplified Chinese (GBK)");
        EXPECT_EQ(dialog.findChild<QPlainTextEdit*>()->toPlainText(), "Open,打开");
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    answerMessage("added as a language");
    choose("Import CSV…");
    EXPECT_EQ(document().project().translate("Open", "zh"), "打开");
}

TEST_F(Comfort, TheInspectorHasTheProjectsKernelAndTheGridsNumbers)
{
    open(Design({.kernel = Kernel::Ender}));
    front = &window.inspector();
    front->resize(1900, 900);
    EXPECT_EQ(find<QComboBox>("Kernel")->currentText(), "Ender kernel");
    window.inspector().source().openFile(
        scratch.write("a.bin", encode(DrawIcons{{}, {}, Bank{9}, {26, 200}})));
    const QAbstractItemModel* log = find<QAbstractItemView>("Frames")->model();
    QString row;
    for (int column = 0; column < log->columnCount(); ++column)
        row += log->index(0, column).data().toString();
    EXPECT_THAT(row.toStdString(), testing::HasSubstr("icons=26,200"));
}

} // namespace
} // namespace t5::test
