// The docks and the property editor, with real input events.

#include "engine/design/elements/bitmap_shape.h"
#include "engine/design/elements/menu_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/shape_types.h"
#include "engine/design/elements/state_icon_shape.h"
#include "engine/design/elements/text_shape.h"
#include "tests/ui/studio.h"
#include "ui/appearance/icons.h"
#include "ui/docks/layer_model.h"
#include "ui/properties/pixel_editor.h"
#include "ui/properties/region_dialog.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QTableWidget>

namespace t5::test {
namespace {

using testing::ElementsAre;

class Docks : public Studio {
protected:
    Docks() { open(Design()); }

    void pick(const QString& field, const QString& entry)
    {
        find<QComboBox>(field)->setFocus();
        type(entry);
    }

    void pressButton(const QWidget& within, const QString& text)
    {
        for (QPushButton* button : within.findChildren<QPushButton*>()) {
            if (button->text().remove('&') == text)
                QTest::mouseClick(button, Qt::LeftButton);
        }
        settle();
    }

    QWidget& openPicker(const QString& field)
    {
        QTest::mouseClick(find(field), Qt::LeftButton);
        return *QApplication::activePopupWidget();
    }

    QStringList layerNames()
    {
        QStringList names;
        forEachElement(elements(), [&](const Element& element) { names << element.displayName(); });
        return names;
    }
};

TEST_F(Docks, EveryElementOfThePaletteHasAnIconAndDrawsSomething)
{
    for (const ShapeType& type : shapeTypes()) {
        SCOPED_TRACE(type.sample.key());
        EXPECT_TRUE(QFile::exists(":/icons/" + toQString(type.sample.key()) + ".svg"));
        if (type.family == ShapeType::Family::Container)
            continue;
        const QImage empty = canvas().feed().image();
        clickRow("Elements", type.sample.title());
        ASSERT_EQ(document().selectedElements().size(), 1);
        EXPECT_EQ(elements()[0].shape.key(), type.sample.key());
        EXPECT_NE(canvas().feed().image(), empty);
        key(Qt::CTRL | Qt::Key_Z);
        EXPECT_TRUE(elements().isEmpty());
    }
}

TEST_F(Docks, PropertiesEditOneOrSeveralElements)
{
    clickRow("Elements", "Rectangle");
    setField("width", "33");
    pick("mode", "O");
    EXPECT_EQ(boundsOf(0).width(), 33);
    EXPECT_EQ(pixel(boundsOf(0).topLeft() + Point{1, 1}), black);

    clickRow("Elements", "Text");
    find("text")->setFocus();
    key(Qt::CTRL | Qt::Key_A);
    type("Typed as one step");
    EXPECT_EQ(undoSteps(), 5);
    key(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(*elements()[1].shape.text(), "Text");

    canvas().setFocus();
    key(Qt::CTRL | Qt::Key_A);
    setField("y", "7");
    EXPECT_EQ(boundsOf(0).top, 7);
    EXPECT_EQ(boundsOf(1).top, 7);
}

TEST_F(Docks, AnInvalidValueIsExplainedAndNotApplied)
{
    clickRow("Elements", "EAN-13");
    setField("digits", "123");
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_TRUE(find("digits")->parentWidget()->findChild<QLabel*>()->text().contains("12 digits"));

    choose("Add screen");
    setField("name", "Home");
    EXPECT_TRUE(bannerText().contains("used twice"));
    EXPECT_EQ(document().page().name, "Screen");
}

TEST_F(Docks, ColoursArePickedSampledAndNamed)
{
    clickRow("Elements", "Icon");
    const Point onIcon = boundsOf(0).topLeft();
    clickRow("Elements", "Rectangle");
    setField("x", "0");
    const Point onBox = boundsOf(1).topLeft();

    openPicker("color");
    type("0x07E0");
    key(Qt::Key_Return);
    EXPECT_EQ(pixel(onBox), green);
    pressButton(openPicker("color"), "From canvas");
    click(onIcon);
    EXPECT_EQ(pixel(onBox), red);

    answerInput("alarm");
    pressButton(openPicker("color"), "Name it…");
    key(Qt::ALT | Qt::Key_7);
    clickRow("Styles", "alarm");
    openPicker("color");
    type("#00f");
    key(Qt::Key_Return);
    EXPECT_EQ(pixel(onBox), blue);
    EXPECT_EQ(undoSteps(), 7);
}

TEST_F(Docks, LayersSelectRenameHideLockAndReorder)
{
    auto* model = window.findChild<ui::LayerModel*>();
    const QAbstractItemModelTester tester(model,
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    for (const char* kind : {"Rectangle", "Circle", "Number"})
        clickRow("Elements", kind);
    clickRow("Layers", "Circle");
    key(Qt::Key_F2);
    type("Dot");
    key(Qt::Key_Return);
    clickRow("Layers", "Dot", ui::LayerModel::HiddenColumn);
    clickRow("Layers", "Number", ui::LayerModel::LockedColumn);
    EXPECT_TRUE(elements()[1].hidden && elements()[2].locked);
    key(Qt::CTRL | Qt::Key_G);

    // Qt's own drag needs a window system, so the drop goes to the model as the view would pass it.
    const auto dropRow = [&](int row, int before, const QModelIndex& parent) {
        model->dropMimeData(
            std::unique_ptr<QMimeData>(model->mimeData({model->index(row, 0, {})})).get(),
            Qt::MoveAction, before, 0, parent);
        settle();
    };
    dropRow(2, 0, {});
    EXPECT_THAT(layerNames(), ElementsAre("Group", "Dot", "Number", "Rectangle"));
    dropRow(0, -1, model->index(2, 0, {}));
    EXPECT_THAT(layerNames(), ElementsAre("Group", "Dot", "Rectangle", "Number"));
}

TEST_F(Docks, ScreensAreAddedRenamedReorderedAndRemoved)
{
    clickRow("Elements", "Circle");
    clickRow("Screens", "Home");
    key(Qt::CTRL | Qt::Key_D);
    key(Qt::Key_F2);
    type("Copy");
    key(Qt::Key_Return);
    clickRow("Screens", "Copy");
    key(Qt::CTRL | Qt::Key_Up);
    EXPECT_THAT(namesOf(document().project().screens), ElementsAre("Copy", "Home"));
    EXPECT_EQ(elements().size(), 1);
    key(Qt::Key_Delete);
    key(Qt::Key_Delete);
    EXPECT_THAT(namesOf(document().project().screens), ElementsAre("Home"));
    EXPECT_TRUE(bannerText().contains("at least one screen"));

    const QAbstractItemModel* list = find<QAbstractItemView>("Screens")->model();
    const QString cost =
        QString("%1 bytes")
            .arg(encode(Design(LoadedProject{document().project()}).commands()).size());
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return list->index(0, 0).data(Qt::ToolTipRole).toString().contains(cost); }));
}

TEST_F(Docks, VariablesAreBoundAndTriedWithoutChangingTheProject)
{
    choose("Add variable");
    type("speed");
    key(Qt::Key_Return);
    clickRow("Elements", "Number");
    pick("variable", "s");
    const QImage atZero = canvas().feed().image();
    const int steps = undoSteps();

    key(Qt::ALT | Qt::Key_6);
    setField("speed", "75");
    EXPECT_EQ(document().scene().number("speed", {}), Decimal{75});
    EXPECT_NE(canvas().feed().image(), atZero);
    EXPECT_EQ(undoSteps(), steps);
    choose("Back to the initial values");
    EXPECT_EQ(canvas().feed().image(), atZero);

    clickRow("Variables", "speed");
    answerMessage("used in: Home", "Cancel");
    key(Qt::Key_Delete);
    EXPECT_EQ(document().project().variables.size(), 1);
}

TEST_F(Docks, AComponentIsMadePlacedAndGivenItsOwnText)
{
    clickRow("Elements", "Text");
    // Its cells then tell how many letters it has.
    pick("Typeface", "N");
    canvas().setFocus();
    answerInput("Title bar");
    key(Qt::CTRL | Qt::Key_K);
    clickRow("Elements", "Title bar");
    find("Text")->setFocus();
    type("Much longer");
    EXPECT_EQ(boundsOf(0).width(), 40);
    EXPECT_EQ(boundsOf(1).width(), 110);

    canvas().setFocus();
    key(Qt::CTRL | Qt::Key_C);
    key(Qt::Key_Return);
    EXPECT_EQ(document().page().name, "Title bar");
    key(Qt::CTRL | Qt::Key_V);
    clickRow("Elements", "Title bar");
    EXPECT_TRUE(bannerText().contains("contains itself"));
    EXPECT_EQ(elements().size(), 1);
}

TEST_F(Docks, TextsAreTranslatedPreviewedExportedAndImported)
{
    clickRow("Elements", "Text");
    // Its cells then tell how many letters it has.
    pick("Typeface", "N");
    canvas().setFocus();
    key(Qt::ALT | Qt::Key_9);
    answerInput("de");
    choose("Add language…");
    clickRow("Texts", "Text", 1);
    type("W");
    type("ortlaut");
    key(Qt::Key_Return);
    pick("Preview language", "d");
    EXPECT_EQ(boundsOf(0).width(), 80);

    answerFileDialog(scratch.path("table"));
    choose("Export CSV…");
    answerFileDialog(scratch.write(
        "edited.csv",
        toQByteArray(contentsOf(scratch.path("table.csv"))).replace("Wortlaut", "Satz!")));
    choose("Import CSV…");
    EXPECT_EQ(boundsOf(0).width(), 50);
}

TEST_F(Docks, ListsAndBitmapsHaveEditorsOfTheirOwn)
{
    clickRow("Elements", "Menu list");
    onDialog([this](QWidget& dialog) {
        key(Qt::Key_Insert);
        type("Added");
        pressButton(dialog, "OK");
    });
    QTest::mouseClick(find("items"), Qt::LeftButton);
    EXPECT_EQ(elements()[0].shape.as<MenuShape>()->items.at(1).text, "Added");

    clickRow("Elements", "State icon");
    onDialog([this](QWidget& dialog) {
        key(Qt::Key_Insert);
        type("b");
        pressButton(dialog, "OK");
    });
    QTest::mouseClick(find("icons"), Qt::LeftButton);
    EXPECT_THAT(elements()[1].shape.as<StateIconShape>()->icons, ElementsAre("red", "blue"));

    clickRow("Elements", "Bitmap");
    onDialog([this](QWidget& dialog) {
        pressButton(dialog, "Clear");
        auto* editor = dialog.findChild<ui::PixelEditor*>();
        QTest::mouseClick(editor->viewport(), Qt::LeftButton, {},
                          editor->view().centreOf({3, 5}).toPoint());
        pressButton(dialog, "OK");
    });
    key(Qt::Key_Return);
    EXPECT_THAT(rectanglesOf(elements()[2].shape.as<BitmapShape>()->pixels.view()),
                ElementsAre(Rect{3, 5, 3, 5}));
}

TEST_F(Docks, ARegionsPartIsMarkedOnItsPictureAndCroppedByItsHandles)
{
    clickRow("Elements", "Picture region");
    onDialog([this](QWidget& dialog) {
        auto* picker = dialog.findChild<ui::RegionPicker*>();
        const auto inDialog = [&](Point p) {
            return picker->viewport()->mapTo(&dialog, picker->view().toView(p).toPoint());
        };
        QTest::mousePress(dialog.windowHandle(), Qt::LeftButton, {}, inDialog({440, 242}));
        QTest::mouseMove(dialog.windowHandle(), inDialog({479, 271}));
        QTest::mouseRelease(dialog.windowHandle(), Qt::LeftButton, {}, inDialog({479, 271}));
        pressButton(dialog, "OK");
    });
    doubleClick({240, 136});
    const Rect area = boundsOf(0);
    EXPECT_EQ(area.size(), (Size{40, 30}));
    EXPECT_EQ(pixel(area.bottomRight()), blue);
    drag(area.topLeft(), area.topLeft() + Point{26, 16}, Qt::AltModifier);
    EXPECT_EQ(pixel(boundsOf(0).topLeft()), blue);
}

TEST_F(Docks, TheKeyboardAloneAddsAndEditsAnElement)
{
    key(Qt::ALT | Qt::Key_2);
    type("Text");
    key(Qt::Key_Return);
    key(Qt::Key_Return);
    type("Keys");
    key(Qt::Key_Return);
    key(Qt::ALT | Qt::Key_4);
    key(Qt::Key_Tab);
    key(Qt::Key_Tab);
    type("12");
    key(Qt::Key_Return);
    EXPECT_EQ(*elements().at(0).shape.text(), "Keys");
    EXPECT_EQ(boundsOf(0).left, 12);
}

} // namespace
} // namespace t5::test
