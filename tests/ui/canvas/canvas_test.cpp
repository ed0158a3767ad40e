// Each canvas tool, with real input events.

#include "engine/design/elements/line_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/elements/text_shape.h"
#include "engine/design/file/project_writer.h"
#include "engine/pixels/qt_images.h"
#include "tests/ui/studio.h"
#include "ui/document/examples.h"
#include "ui/document/insertion.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QScrollBar>

namespace t5::test {
namespace {

using testing::ElementsAre;

class CanvasTest : public Studio {
protected:
    CanvasTest()
    {
        Design design;
        design.add(RectangleShape{Rect::at({40, 40}, {40, 30}), RectangleMode::Fill, {red}});
        design.add(RectangleShape{Rect::at({120, 100}, {60, 40}), RectangleMode::Fill, {green}});
        design.add(LineShape{{{250, 40}, {330, 80}}});
        design.add(TextShape{.at = {260, 180}, .text = "Old"});
        design.project.screens << Page{"Second"};
        open(design);
    }

    std::vector<qsizetype> selected()
    {
        std::vector<qsizetype> indices;
        for (qsizetype i = 0; i < elements().size(); ++i) {
            if (document().selection().elements.contains(elements()[i].id))
                indices.push_back(i);
        }
        return indices;
    }
};

TEST_F(CanvasTest, SelectsByClickShiftClickAndBand)
{
    click({50, 50});
    click({130, 110}, Qt::ShiftModifier);
    EXPECT_THAT(selected(), ElementsAre(0, 1));
    click({50, 50}, Qt::ShiftModifier);
    EXPECT_THAT(selected(), ElementsAre(1));
    drag({100, 20}, {340, 150});
    EXPECT_THAT(selected(), ElementsAre(1, 2));
    key(Qt::CTRL | Qt::Key_A);
    EXPECT_EQ(selected().size(), 4);
    click({400, 250});
    EXPECT_TRUE(selected().empty());
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(CanvasTest, ADragIsOneUndoStepAndEncodesNoImage)
{
    const int encoded = document().imageEncodeCount();
    drag({20, 20}, {200, 150});
    drag({50, 50}, {63, 59}, Qt::AltModifier);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{53, 49}));
    EXPECT_EQ(boundsOf(1).topLeft(), (Point{133, 109}));
    EXPECT_EQ(pixel({40, 40}), black);
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_EQ(document().imageEncodeCount(), encoded);
    key(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(pixel({40, 40}), red);
    key(Qt::CTRL | Qt::Key_Y);
    EXPECT_EQ(pixel({40, 40}), black);
}

TEST_F(CanvasTest, DraggingSnapsKeepsToAnAxisAndCanBeCancelled)
{
    drag({50, 50}, {128, 220});
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{120, 210}));
    drag({130, 220}, {30, 213}, Qt::ShiftModifier);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{20, 210}));
    choose("Snap to grid");
    drag({30, 220}, {61, 237});
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{48, 224}));

    dragInView(at({60, 230}), at({400, 30}), {}, false);
    key(Qt::Key_Escape);
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{48, 224}));
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(CanvasTest, HandlesResize)
{
    click({130, 110});
    drag({180, 140}, {203, 157}, Qt::AltModifier);
    EXPECT_EQ(boundsOf(1), (Rect{120, 100, 202, 156}));
    drag({120, 128}, {100, 10}, Qt::AltModifier);
    EXPECT_EQ(boundsOf(1), (Rect{100, 100, 202, 156}));
    click({50, 50});
    drag({80, 70}, {120, 72}, Qt::ShiftModifier | Qt::AltModifier);
    EXPECT_EQ(boundsOf(0).size(), (Size{80, 60}));
    drag({40, 40}, {300, 200});
    EXPECT_EQ(boundsOf(0), (Rect{119, 99, 119, 99}));
}

TEST_F(CanvasTest, ALinesPointsAreMovedAddedAndRemoved)
{
    const auto points = [this] { return *elements()[2].shape.points(); };
    click({290, 60});
    drag({330, 80}, {350, 120}, Qt::AltModifier);
    doubleClick({300, 80});
    EXPECT_THAT(points(), ElementsAre(Point{250, 40}, Point{300, 80}, Point{350, 120}));
    doubleClick({250, 40});
    EXPECT_THAT(points(), ElementsAre(Point{300, 80}, Point{350, 120}));
}

TEST_F(CanvasTest, ShortcutsInTheMiddleOfAGestureDoNoHarm)
{
    click({290, 60});
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {},
                      canvas().viewport()->mapTo(&window, at({330, 80})));
    key(Qt::Key_Delete);
    QTest::mouseMove(window.windowHandle(), canvas().viewport()->mapTo(&window, at({350, 99})));
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton);
    dragInView(at({50, 50}), at({300, 200}), {}, false);
    key(Qt::CTRL | Qt::Key_Z);
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton);
    EXPECT_EQ(elements().size(), 4);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{40, 40}));
}

TEST_F(CanvasTest, KeysNudgeDuplicateRestackLockHideAndDelete)
{
    click({50, 50});
    key(Qt::Key_Right);
    key(Qt::SHIFT | Qt::Key_Down);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{41, 48}));
    key(Qt::CTRL | Qt::Key_D);
    EXPECT_EQ(boundsOf(1).topLeft(), (Point{49, 56}));
    key(Qt::CTRL | Qt::SHIFT | Qt::Key_Up);
    EXPECT_THAT(selected(), ElementsAre(4));
    key(Qt::CTRL | Qt::Key_L);
    click({60, 60});
    EXPECT_THAT(selected(), ElementsAre(0));
    key(Qt::CTRL | Qt::Key_H);
    EXPECT_EQ(pixel({42, 50}), black);
    key(Qt::Key_Delete);
    EXPECT_EQ(elements().size(), 4);
    EXPECT_EQ(undoSteps(), 7);
}

TEST_F(CanvasTest, GroupsMoveAsOneAndCanBeEntered)
{
    drag({20, 20}, {200, 150});
    key(Qt::CTRL | Qt::Key_G);
    click({400, 250});
    drag({50, 50}, {60, 50}, Qt::AltModifier);
    doubleClick({140, 110});
    key(Qt::Key_Down);
    key(Qt::Key_Escape);
    setField("y", "10");
    canvas().setFocus();
    key(Qt::CTRL | Qt::SHIFT | Qt::Key_G);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{50, 10}));
    EXPECT_EQ(boundsOf(1).topLeft(), (Point{130, 71}));
}

TEST_F(CanvasTest, AlignsAndDistributes)
{
    drag({20, 20}, {340, 150});
    choose("Align top");
    choose("Distribute across");
    EXPECT_EQ(boundsOf(1).topLeft(), (Point{135, 40}));
}

TEST_F(CanvasTest, CopiesWithinAndAcrossScreensAndProjects)
{
    click({50, 50});
    key(Qt::CTRL | Qt::Key_C);
    key(Qt::CTRL | Qt::Key_V);
    key(Qt::CTRL | Qt::Key_V);
    EXPECT_EQ(boundsOf(5).topLeft(), (Point{56, 56}));
    key(Qt::CTRL | Qt::Key_X);
    key(Qt::CTRL | Qt::Key_PageDown);
    key(Qt::CTRL | Qt::Key_V);
    EXPECT_EQ(document().page().name, "Second");
    EXPECT_EQ(pixel({56, 56}), red);

    answerMessage("Save the changes", "Discard");
    window.start(ui::examplePath("instrument"));
    key(Qt::CTRL | Qt::Key_V);
    EXPECT_EQ(pixel({56, 56}), red);
}

TEST_F(CanvasTest, TextIsEditedInPlace)
{
    doubleClick({265, 185});
    type("New");
    key(Qt::SHIFT | Qt::Key_Return);
    type("line");
    EXPECT_EQ(boundsOf(3).size(), (Size{40, 40}));
    key(Qt::Key_Return);
    EXPECT_EQ(*elements()[3].shape.text(), "New\nline");
    key(Qt::Key_Return);
    type("never mind");
    key(Qt::Key_Escape);
    EXPECT_EQ(*elements()[3].shape.text(), "New\nline");
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(CanvasTest, GuidesComeFromTheRulersAndAttract)
{
    dragInView({5, 300}, at({203, 100}));
    dragInView({300, 5}, at({100, 222}));
    EXPECT_EQ(document().page().guides, (QList<Guide>{{true, 203}, {false, 222}}));
    drag({50, 50}, {214, 231});
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{203, 222}));
    dragInView(at({203, 20}), {5, 300});
    EXPECT_EQ(document().page().guides.size(), 1);
}

TEST_F(CanvasTest, ZoomsAtThePointerPansAndFits)
{
    const QPoint before = at({50, 50});
    wheel({50, 50}, 3, Qt::ControlModifier);
    EXPECT_EQ(canvas().view().zoom, 6);
    EXPECT_EQ(at({50, 50}), before);
    dragInView({300, 300}, {340, 270}, {}, true, Qt::MiddleButton);
    EXPECT_EQ(at({50, 50}), before + QPoint(40, -30));

    QTest::mouseMove(window.windowHandle(), canvas().viewport()->mapTo(&window, at({50, 51})));
    EXPECT_EQ(find<QLabel>("pixel")->text(), "50, 51   #FF0000   0xF800");
    canvas().setFocus();
    key(Qt::CTRL | Qt::Key_0);
    EXPECT_TRUE(
        QRectF(canvas().viewport()->rect()).contains(canvas().view().toView(Rect{0, 0, 479, 271})));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(CanvasTest, AnElementFarOffTheScreenStaysReachable)
{
    click({50, 50});
    setField("x", "3000");
    click({400, 250});
    settle(200);
    key(Qt::ALT | Qt::Key_8);
    clickRow("Problems", "Rectangle");
    ASSERT_TRUE(canvas().viewport()->rect().contains(at({3010, 50})));
    drag({3010, 50}, {3000, 60}, Qt::AltModifier);
    EXPECT_EQ(boundsOf(0).topLeft(), (Point{2990, 50}));
}

TEST_F(CanvasTest, TakesDroppedFilesIconsAndElements)
{
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(scratch.writeImage("new.png", flatImage({20, 20}, white))),
                   QUrl::fromLocalFile(scratch.write("bad.png", QByteArray("?")))});
    answerMessage("bad.png");
    drop(canvas().viewport(), at({400, 200}), files);
    EXPECT_EQ(boundsOf(4), Rect::at({390, 190}, {20, 20}));
    EXPECT_EQ(pixel({400, 200}), white);

    drop(canvas().viewport(), at({20, 200}),
         *std::unique_ptr<QMimeData>(ui::itemMimeData({Target::Icon, "blue"})));
    EXPECT_EQ(pixel({20, 200}), blue);
    drop(canvas().viewport(), at({479, 0}),
         *std::unique_ptr<QMimeData>(ui::shapeMimeData("circle")));
    EXPECT_EQ(boundsOf(6), Rect::at({432, 0}, {48, 48}));
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(CanvasTest, TheContextMenuWorksOnWhatIsUnderThePointer)
{
    QContextMenuEvent request(QContextMenuEvent::Mouse, at({130, 110}),
                              canvas().viewport()->mapToGlobal(at({130, 110})));
    QApplication::sendEvent(canvas().viewport(), &request);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    QTest::keyClick(menu, Qt::Key_T);
    EXPECT_EQ(pixel({130, 110}), black);
}

TEST_F(CanvasTest, AnyRunOfEditsUndoneSavesTheSameBytes)
{
    const std::array keys{
        Qt::CTRL | Qt::Key_D, Qt::CTRL | Qt::Key_G,        Qt::CTRL | Qt::SHIFT | Qt::Key_G,
        Qt::CTRL | Qt::Key_X, Qt::CTRL | Qt::Key_V,        Qt::CTRL | Qt::Key_Z,
        Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::Key_PageDown, Qt::SHIFT | Qt::Key_Left,
        Qt::CTRL | Qt::Key_H};
    const Bytes before = serializeProject(document().project());
    const QImage shown = canvas().feed().image();
    canvas().setZoom(1);
    for (unsigned seed = 0; seed < 3; ++seed) {
        Randomizer random(seed);
        const auto anywhere = [&] { return Point{random.between(0, 300), random.between(0, 250)}; };
        for (int step = 0; step < 80; ++step) {
            if (const int kind = random.between(0, 3); kind == 0) {
                drag(anywhere(), anywhere());
            } else if (kind == 1) {
                document().select({random.someOf(elements())});
                canvas().setFocus();
                key(random.oneOf(keys));
            } else {
                document().edit("random", [&](ui::Draft& draft) {
                    random.edit(draft.project, draft.page, draft.scene);
                });
            }
        }
        const Bytes after = serializeProject(document().project());
        const int steps = undoSteps();
        ASSERT_GT(steps, 20);
        document().undoStack().setIndex(0);
        ASSERT_TRUE(serializeProject(document().project()) == before);
        document().undoStack().setIndex(steps);
        ASSERT_TRUE(serializeProject(document().project()) == after);
        document().undoStack().setIndex(0);
        document().showPage({});
        ASSERT_TRUE(samePixels(canvas().feed().image(), shown));
    }
}

TEST_F(Studio, PlayModeWorksTheKnobAndPutsEverythingBack)
{
    window.start(ui::examplePath("printer"));
    const QImage home = canvas().feed().image();
    key(Qt::Key_F5);
    wheel({100, 100}, -2);
    key(Qt::Key_Return);
    EXPECT_EQ(document().page().name, "Tune");
    key(Qt::Key_Down);
    key(Qt::Key_Return);
    key(Qt::Key_Up);
    key(Qt::Key_Right);
    EXPECT_EQ(document().scene().number("speed", {}), Decimal{110});
    key(Qt::Key_Return);
    click({100, 60});
    click({70, 260});
    EXPECT_EQ(document().page().name, "Printing");

    const QImage still = canvas().feed().image();
    EXPECT_TRUE(QTest::qWaitFor([&] { return canvas().feed().image() != still; }))
        << "the fan does not turn";
    key(Qt::Key_Escape);
    EXPECT_TRUE(samePixels(canvas().feed().image(), home));
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Studio, AtTheRealSpeedAScreenArrivesLaterAndTheSame)
{
    window.start(ui::examplePath("instrument"));
    const QImage whole = canvas().feed().image();
    choose("Play at the real panel's speed");
    int partial = 0;
    QObject::connect(&canvas().feed(), &ui::PanelFeed::updated, &canvas(),
                     [&] { partial += canvas().feed().image() != whole ? 1 : 0; });
    key(Qt::Key_F5);
    EXPECT_TRUE(QTest::qWaitFor([&] { return canvas().feed().image() == whole; }));
    EXPECT_GT(partial, 0);
    canvas().feed().disconnect();
}

} // namespace
} // namespace t5::test
