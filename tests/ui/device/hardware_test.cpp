#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/picture_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/link/serial_port.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/served_panel.h"
#include "tests/ui/studio.h"
#include "ui/inspector/command_form.h"
#include "ui/inspector/inspector_window.h"
#include "ui/inspector/screen_view.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSerialPort>
#include <QSlider>
#include <QTabWidget>
#include <QTableView>
#include <QTest>

namespace t5::test {
namespace {

using testing::HasSubstr;

class Hardware : public Studio {
protected:
    static void accept(QWidget& dialog) { static_cast<QDialog&>(dialog).accept(); }

    bool isMirroredBy(ServedPanel& served)
    {
        return eventually(
            [&] { return toQImage(served.panel().screen()) == canvas().feed().image(); });
    }

    ui::InspectorWindow& inspect()
    {
        ui::InspectorWindow& inspector = window.inspector();
        front = &inspector;
        return inspector;
    }

    ui::ScreenView& screen() { return *find<ui::ScreenView>("Screen"); }
    Color shownAt(Point pixel) { return toColor(screen().image().pixelColor(pixel.x, pixel.y)); }

    void showTab(const QString& tabs, const QString& title)
    {
        auto* widget = find<QTabWidget>(tabs);
        for (int index = 0; index < widget->count(); ++index) {
            if (widget->tabText(index) == title)
                widget->setCurrentIndex(index);
        }
        settle();
    }

    bool shows(const QString& name, const QString& text)
    {
        return eventually(
            [&, edit = find<QPlainTextEdit>(name)] { return edit->toPlainText().contains(text); });
    }

    /// Answers a dialog for a line with a pseudo-terminal.
    void answerWithLink(const QString& link, const QString& panelPort = {})
    {
        onDialog([=, this](QWidget& dialog) {
            find<QLineEdit>("Link to make", &dialog)->setText(link);
            if (!panelPort.isEmpty())
                find<QComboBox>("The panel's port", &dialog)->setEditText(panelPort);
            accept(dialog);
        });
    }

    void answerWithPort(const QString& port)
    {
        onDialog([=](QWidget& dialog) {
            dialog.findChild<QComboBox*>()->setEditText(port);
            accept(dialog);
        });
    }
};

TEST_F(Hardware, ThePanelFollowsEditsAndGetsItsPicturesByUpload)
{
    Design design;
    design.add(RectangleShape{Rect::at({20, 20}, {40, 30})});
    design.add(IconShape{{100, 100}, "green"});
    open(design);
    ServedPanel served;
    find<QComboBox>("Serial port")->setEditText(served.port());
    key(Qt::Key_F7);
    EXPECT_TRUE(isMirroredBy(served));
    drag({30, 30}, {110, 110});
    EXPECT_TRUE(isMirroredBy(served));
    EXPECT_THAT(textOf("Connection").toStdString(), HasSubstr("115200 baud"));

    document().edit("Add",
                    [](ui::Draft& draft) { draft.elements().prepend({PictureShape{"marked"}}); });
    EXPECT_TRUE(eventually([&] { return bannerText().contains("not known to have: marked"); }));
    onDialog(accept);
    answerMessage("Banks written: 0, 15");
    key(Qt::Key_F8);
    EXPECT_TRUE(isMirroredBy(served));
    EXPECT_TRUE(eventually([&] { return bannerText().isEmpty(); }));

    served.unplug();
    EXPECT_TRUE(eventually([&] { return bannerText().contains("connection broke"); }));
    key(Qt::CTRL | Qt::Key_Z);
    served.plugIn();
    EXPECT_TRUE(isMirroredBy(served));
    EXPECT_TRUE(eventually([&] { return bannerText().isEmpty(); }));

    key(Qt::Key_F7);
    QSerialPort other;
    ASSERT_TRUE(openPort(other, {served.port()}));
    answerMessage("busy");
    key(Qt::Key_F7);
    EXPECT_TRUE(eventually([&] { return dialogsAreDone(); }));
}

TEST_F(Hardware, ARecordingIsScrubbedFilteredAndTraced)
{
    open(Design());
    const Commands commands{Clear{red}, DrawRectangle{RectangleMode::Fill, green, {10, 10, 59, 59}},
                            DrawIcons{{}, {}, Bank{15}, {99}},
                            WriteMemory{Memory::Sram, 0x20, toBytes("Hi!")},
                            DrawIcons{{200, 0}, {}, Bank{15}, {2}}};
    answerFileDialog(scratch.write("capture.bin", encode(commands)));
    choose("Open…");
    ui::InspectorWindow& inspector = inspect();
    auto* log = find<QTableView>("Frames");
    const QAbstractItemModelTester tester(log->model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    EXPECT_EQ(shownAt({200, 0}), blue);
    showTab("Views", "SRAM");
    EXPECT_TRUE(shows("SRAM", "0020  48 69 21"));
    showTab("Views", "Banks");
    EXPECT_EQ(find<QListView>("Banks")->model()->index(15, 0).data().toString(), "15: icons (3)");

    QTest::mouseClick(screen().viewport(), Qt::LeftButton, {},
                      screen().view().centreOf({20, 20}).toPoint());
    EXPECT_EQ(log->currentIndex().row(), 1);
    EXPECT_EQ(screen().outline(), (Rect{10, 10, 59, 59}));
    EXPECT_EQ(shownAt({200, 0}), red);
    find<QSlider>("Place in the recording")->setValue(1);
    EXPECT_EQ(shownAt({20, 20}), red);

    press("Only warnings");
    choose("Next frame");
    EXPECT_EQ(inspector.playback().position(), 3);
    showTab("Views", "Frame");
    EXPECT_TRUE(shows("Frame details", "missing-icon"));

    answerFileDialog(scratch.path("shot"));
    choose("Save screen as PNG…");
    EXPECT_TRUE(samePixels(QImage(scratch.path("shot.png")), screen().image()));
    ServedPanel served({.config = {.crc = Crc::On}});
    answerWithPort(served.port());
    choose("Replay up to here to a panel…");
    EXPECT_TRUE(samePixels(toQImage(served.panel().screen()), screen().image()));

    QApplication::clipboard()->setText(
        "[12:00] Tx: 0xAA, 0x01, 0x00, 0x1F, 0xCC, 0x33, 0xC3, 0x3C // blue");
    choose("Paste hex");
    EXPECT_EQ(shownAt({}), blue);
    QApplication::clipboard()->setText("AA 0G");
    answerMessage("0G");
    choose("Paste hex");
    EXPECT_EQ(shownAt({}), blue);
}

TEST_F(Hardware, TheStudioStandsInForAPanelAndWatchesOne)
{
    window.start({});
    inspect();
    answerWithLink(scratch.path("link"));
    choose("Stand in for a panel…");
    QSerialPort host;
    ASSERT_TRUE(openPort(host, {scratch.path("link")}));
    showTab("Views", "Extension port");
    host.write(toQByteArray(encode(Commands{Clear{green}, SendExtension{toBytes("ping\n")}})));
    EXPECT_TRUE(eventually([&] { return shownAt({}) == green; }));
    EXPECT_TRUE(shows("Extension port", "← ping"));
    setField("Line to send", "pong");
    EXPECT_TRUE(eventually([&] {
        return host.peek(99) ==
               toQByteArray(encodeReply(ExtensionReceived{6, toBytes("pong\r\n")}));
    }));
    host.close();

    ServedPanel real;
    answerWithLink(scratch.path("link"), real.port());
    choose("Watch a line…");
    ASSERT_TRUE(openPort(host, {scratch.path("link")}));
    const Bytes sent = encode(Commands{Clear{red}, Handshake{}});
    host.write(toQByteArray(sent));
    EXPECT_TRUE(eventually([&] { return find<QTableView>("Frames")->model()->rowCount() == 3; }));
    EXPECT_EQ(real.panel().screen().at({}), shownAt({}));
    choose("Stop");
    answerMessage("which form", "Raw bytes");
    answerFileDialog(scratch.path("kept"));
    choose("Save recording…");
    EXPECT_EQ(contentsOf(scratch.path("kept.bin")), sent);
}

TEST_F(Hardware, TheConsoleDrivesARealPanel)
{
    window.start({});
    ServedPanel served({.config = {.crc = Crc::On}});
    inspect().showConsole();
    answerWithPort(served.port());
    choose("Connect to a panel…");
    ASSERT_TRUE(eventually([&] { return front->windowTitle().contains("CRC"); }));
    const auto reaches = [&](Color color) {
        return eventually([&] {
            return served.panel().screen().at({30, 30}) == color && shownAt({30, 30}) == color;
        });
    };

    pick("Command", "rectangle");
    find<QLineEdit>("color")->setText("nonsense");
    EXPECT_THAT(textOf("Frame to send").toStdString(), HasSubstr("color must be"));
    find<QLineEdit>("color")->setText("#00FF00");
    press("Send command");
    EXPECT_TRUE(reaches(green));

    showTab("Ways to send", "Hex");
    find<QPlainTextEdit>("Hex to send")->setPlainText("01 F8 00");
    press("Send hex");
    EXPECT_TRUE(reaches(red));
    auto* history = find<QListWidget>("History");
    Q_EMIT history->itemActivated(history->item(1));
    EXPECT_TRUE(reaches(green));

    showTab("Ways to send", "Memory");
    pick("Memory", "flash");
    find<QLineEdit>("Data in hex")->setText("48 69");
    answerMessage("flash", "Write");
    press("Write");
    press("Read");
    EXPECT_TRUE(shows("Answers", "0000  48 69 FF"));

    find<QSlider>("Brightness")->setValue(40);
    pick("Rotation", "90");
    EXPECT_TRUE(eventually([&] {
        return served.panel().backlight() == 40 &&
               served.panel().display().rotation() == Rotation::Deg90;
    }));
}

TEST_F(Hardware, EveryCommandHasAFormThatThePanelAccepts)
{
    EXPECT_EQ(ui::sampleCommands().size(), std::variant_size_v<Command>);
    for (const Command& sample : ui::sampleCommands()) {
        Panel panel;
        panel.setObserver([&](const FrameReport& frame) {
            EXPECT_TRUE(frame.command == sample && !frame.dropped);
        });
        panel.feed(encode(ui::CommandForm(sample).command().value()));
        EXPECT_EQ(panel.findings().count(Finding::BadValue), 0);
    }
}

TEST_F(Hardware, AFrameBecomesAScreenOfTheProjectOrOfANewOne)
{
    const Bytes stream = encode(Commands{
        Clear{blue}, DrawText{.color = white, .at = {8, 8}, .text = toBytes("Hi")}, Clear{red}});
    const QString path = scratch.write("shot.bin", stream);
    const auto makeScreen = [&] {
        ui::InspectorWindow& inspector = window.inspector();
        ASSERT_TRUE(inspector.source().openFile(path));
        inspector.playback().seek(2);
        front = &inspector;
        choose("Make a screen from this frame");
        front = &window;
    };
    open(Design());
    makeScreen();
    EXPECT_THAT(namesOf(document().project().screens), testing::ElementsAre("Home", "shot"));
    ASSERT_EQ(elements().size(), 1);
    EXPECT_EQ(elements()[0].displayName(), "Hi");
    document().undoStack().undo();
    EXPECT_EQ(document().project().screens.size(), 1);

    choose("Close project");
    makeScreen();
    EXPECT_THAT(namesOf(document().project().screens), testing::ElementsAre("shot"));
    EXPECT_EQ(pixel({100, 100}), blue);
    EXPECT_TRUE(document().isModified());
}

TEST_F(Hardware, TheMenuGeneratesCode)
{
    const QString name = QFileInfo(open(Design())).completeBaseName();
    answerMessage("which language", "Python");
    answerFileDialog(scratch.path());
    answerMessage("The code is ready");
    choose("Generate code…");
    EXPECT_TRUE(dialogsAreDone());
    EXPECT_THAT(toQByteArray(contentsOf(scratch.path(name + "_ui.py"))).toStdString(),
                HasSubstr("def draw_home(self)"));
}

} // namespace
} // namespace t5::test
