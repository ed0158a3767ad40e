// A T5L's design in the window.

#include "tests/ui/studio.h"
#include "ui/document/examples.h"

#include <QComboBox>
#include <QDialog>

namespace t5::test {
namespace {

class TouchDesign : public Studio {
protected:
    void catchUp()
    {
        document().assetFeed().wait(std::chrono::hours(1));
        settle();
    }
};

TEST_F(TouchDesign, TheMouseIsTheFinger)
{
    window.start(ui::examplePath("touch"));
    catchUp();
    QStringList told;
    const auto listening = QObject::connect(&document(), &ui::Document::hostTold,
                                            [&](const QString& event) { told << event; });
    key(Qt::Key_F5);
    drag({600, 262}, {358, 262});
    EXPECT_EQ(std::get<Decimal>(document().state().values.at("heat")).units, 0);
    click({670, 120});
    EXPECT_EQ(document().page().name, "Drop");
    click({660, 335});
    EXPECT_EQ(document().page().name, "Roast");
    EXPECT_THAT(told, testing::ElementsAre("drop"));
    key(Qt::Key_Escape);
    EXPECT_TRUE(document().state().values.empty());
    EXPECT_EQ(undoSteps(), 0);
    QObject::disconnect(listening);

    answerFileDialog(scratch.path("table.csv"));
    choose("Export addresses…");
    EXPECT_TRUE(toQByteArray(contentsOf(scratch.path("table.csv"))).contains("heat,0x5016"));
}

TEST_F(TouchDesign, AConversionIsOneStep)
{
    window.start(ui::examplePath("instrument"));
    catchUp();
    const Project before = document().project();
    const Color ground = pixel({2, 2});
    onDialog([](QWidget& dialog) {
        auto* panel = dialog.findChild<QComboBox*>();
        panel->setCurrentIndex(panel->findText("T5L touch panel, 800x480"));
        static_cast<QDialog&>(dialog).accept();
    });
    choose("Convert for another panel…");
    catchUp();
    EXPECT_EQ(canvas().feed().image().size(), QSize(800, 480));
    EXPECT_EQ(document().project().variables.front().address, "5010");
    document().undoStack().undo();
    catchUp();
    EXPECT_TRUE(document().project() == before);
    EXPECT_EQ(pixel({2, 2}), ground);
}

} // namespace
} // namespace t5::test
