#include "engine/card/folder_export.h"
#include "engine/card/set_loader.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/picture_shape.h"
#include "engine/link/serial_port.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/cli/cli.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"
#include "tests/support/served_panel.h"
#include "tests/support/t5l_sets.h"

#include <QDirIterator>
#include <QProcess>
#include <QSerialPort>
#include <QTcpSocket>

#include <csignal>

namespace t5::test {
namespace {

class Serial : public Cli {
protected:
    /// Returns where it is ready.
    QString start(const QStringList& arguments)
    {
        server.start(programPath("t5studio-cli"),
                     arguments + QStringList{"--snapshot", scratch.path("screen.png"), "--record",
                                             scratch.path("stream.bin")});
        while (!server.canReadLine() && server.waitForReadyRead(60'000)) {
        }
        return QString(server.readLine()).section(' ', 2, 2).chopped(1);
    }

    int stop(int signal = SIGINT)
    {
        kill(static_cast<pid_t>(server.processId()), signal);
        return server.waitForFinished(60'000) && server.exitStatus() == QProcess::NormalExit
                   ? server.exitCode()
                   : -1;
    }

    /// Sends it in random chunks, and waits for this many bytes in reply.
    Bytes converse(QIODevice& line, ByteView stream, std::size_t replyBytes)
    {
        while (!stream.empty()) {
            const ByteView chunk = stream.first(std::min(
                stream.size(),
                static_cast<std::size_t>(random.between(1, random.oneOf(std::array{8, 600})))));
            stream = stream.subspan(chunk.size());
            line.write(toQByteArray(chunk));
            while (line.bytesToWrite() > 0 && line.waitForBytesWritten(60'000)) {
            }
        }
        while (std::cmp_less(line.bytesAvailable(), replyBytes) && line.waitForReadyRead(60'000)) {
        }
        return copyOf(line.readAll());
    }

    Bytes converse(const QString& port, ByteView stream, std::size_t replyBytes)
    {
        QSerialPort line;
        EXPECT_TRUE(openPort(line, {port}));
        return converse(line, stream, replyBytes);
    }

    Color snapshotAt(Point pixel) const
    {
        return toColor(QImage(scratch.path("screen.png")).pixelColor(pixel.x, pixel.y));
    }

    QProcess server;
    Randomizer random{5};
    const Bytes ok = encodeReply(HandshakeOk{});
};

TEST_F(Serial, ServeGivesEveryRecordingItsImageAndItsReplies)
{
    if (referencePath("captures").isEmpty())
        GTEST_SKIP() << withoutReferences;
    int count = 0;
    for (QDirIterator files(referencePath("captures"), {"*.bin"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext(); ++count) {
        const QFileInfo file = files.nextFileInfo();
        SCOPED_TRACE(file.fileName().toStdString());
        const QString set = referencePath("sets/" + file.dir().dirName());
        const Bytes stream = contentsOf(file.filePath());
        Panel direct = panelWith(loadT5uic1Set(set).value());
        direct.feed(stream);
        const Bytes replies = direct.takeReplies();

        EXPECT_EQ(
            converse(start({"serve", "--set", set, "--still", "--pty", scratch.path("panel")}),
                     stream, replies.size()),
            replies);
        ASSERT_EQ(stop(), 0);
        EXPECT_TRUE(samePixels(QImage(scratch.path("screen.png")),
                               QImage(file.dir().filePath(file.completeBaseName() + ".png"))));
        EXPECT_TRUE(contentsOf(scratch.path("stream.bin")) == stream);
    }
    EXPECT_GT(count, 0);
}

TEST_F(Serial, APseudoTerminalIsRawAndOutlivesItsClients)
{
    const QString link = start({"serve", "--pty", scratch.path("panel")});
    EXPECT_EQ(converse(link, encode(Handshake{}), ok.size()), ok);
    // This one sets nothing up, and sends the codes that a terminal would change.
    const Bytes awkward = encode(Commands{Clear{Color{0x0A0D}}, SendExtension{{3, 4, 0x11, 0x13}}});
    EXPECT_EQ(run("sh", {"-c", "cat > \"$0\"", link}, toQByteArray(awkward)).status, 0);
    EXPECT_EQ(converse(link, encode(Handshake{}), ok.size()), ok);
    EXPECT_TRUE(endsWith(cli({"serve", "--pty", link}), 1, {"another virtual panel"}));
    EXPECT_EQ(stop(SIGTERM), 0);
    EXPECT_EQ(snapshotAt({}), Color{0x0A0D});
    EXPECT_TRUE(server.readAll().contains("Extension port: 03 04 11 13"));
    EXPECT_FALSE(QFileInfo(link).isSymLink());
}

TEST_F(Serial, ServesAT5lSet)
{
    const QString link =
        start({"serve", "--set", T5lSet().save(scratch), "--pty", scratch.path("panel")});
    EXPECT_EQ(converse(link, hex("5AA5 07 82 0084 5A01 0001  5AA5 04 83 0014 01"), 15),
              hex("5AA5 03 82 4F4B  5AA5 06 83 0014 01 0001"));
    EXPECT_EQ(stop(), 0);
    EXPECT_EQ(snapshotAt({}), blue);
}

TEST_F(Serial, ServesTcpOnTheLoopbackAddressAndRunsAnimations)
{
    ASSERT_TRUE(FolderExport(sampleSet(), scratch.path("card"), t5uic1Rules()).write());
    const QString address = start({"serve", "--set", scratch.path("card"), "--tcp", "0"});
    EXPECT_TRUE(address.startsWith("127.0.0.1:"));
    // The animation draws its red icon again after the screen is cleared.
    for (const Command& command :
         Commands{SetAnimation{.library = Bank{9}, .interval = 1}, Clear{white}}) {
        QTcpSocket client;
        client.connectToHost(QHostAddress::LocalHost, address.section(':', 1).toUShort());
        ASSERT_TRUE(client.waitForConnected());
        EXPECT_EQ(converse(client, encode(Commands{command, Handshake{}}), ok.size()), ok);
    }
    QThread::msleep(20);
    EXPECT_TRUE(endsWith(cli({"serve", "--tcp", address}), 1, {"cannot be listened on"}));
    EXPECT_EQ(stop(), 0);
    EXPECT_EQ(snapshotAt({}), red);
    EXPECT_EQ(snapshotAt({100, 100}), white);
}

TEST_F(Serial, TheRecordOfAFloodedPanelHasAllThatTheHostSent)
{
    Commands commands(400, Clear{red});
    commands.front() = ShowPicture{};
    ASSERT_TRUE(FolderExport(sampleSet(), scratch.path("card"), t5uic1Rules()).write());
    const QString link = start(
        {"serve", "--set", scratch.path("card"), "--real-speed", "--pty", scratch.path("panel")});
    converse(link, encode(commands), 0);
    QByteArray messages;
    EXPECT_TRUE(eventually(
        [&] { return (messages += server.readAllStandardError()).contains("is a guess"); }));
    EXPECT_EQ(stop(), 0);
    EXPECT_EQ(contentsOf(scratch.path("stream.bin")), encode(commands));
}

TEST_F(Serial, AServedPanelRestartsWhenItIsTold)
{
    QSerialPort line;
    ASSERT_TRUE(openPort(line, {start({"serve", "--restart-at", "400", "--restart-at", "1500",
                                       "--restart-at", "6000", "--pty", scratch.path("panel")})}));
    converse(line, hex("AA 31 5A 0000 77 CC33C33C"), 0);
    EXPECT_TRUE(eventually([&] {
        return converse(line, hex("AA 32 5A 0000 01 CC33C33C"), 11) ==
               hex("AA 32 5A 0000 01 00 CC33C33C");
    }));
    EXPECT_EQ(stop(), 0);
    EXPECT_TRUE(endsWith(cli({"serve", "--restart-at", "soon", "--pty", scratch.path("panel")}), 2,
                         {"milliseconds"}));
}

TEST_F(Serial, AServedT5lIsTouchedThroughStandardInput)
{
    T5lSet set;
    set.touch("0000 0000 0000 0063 0063 FF00 FF00 FE02 FE 1000 00 01 00 0001 0000 0064 00", 32);
    QSerialPort line;
    ASSERT_TRUE(openPort(
        line, {start({"serve", "--set", set.save(scratch), "--pty", scratch.path("panel")})}));
    converse(line, hex("5AA5 05 82 1000 0029"), 6);
    server.write("tap 5,5\r\nwave\ntap 900,5\ntap 150,5\nPRESS 9 9\nwait 1\nrelease");
    server.closeWriteChannel();
    server.waitForBytesWritten();
    EXPECT_EQ(converse(line, {}, 18), hex("5AA5 06 83 1000 01 002A  5AA5 06 83 1000 01 002B"));
    EXPECT_EQ(stop(), 0);
    EXPECT_EQ(server.readAllStandardError().count("touch-invalid"), 2);
}

TEST_F(Serial, AHostReachesTheVirtualPanelOverTcp)
{
    Design design;
    design.project.screens[0].background = {green};
    const QString project = scratch.path("p.t5proj");
    ASSERT_TRUE(saveProject(design.project, design.images, project));
    const QString port = "tcp://127.0.0.1:" + start({"serve", "--tcp", "0"}).section(':', -1);
    EXPECT_TRUE(endsWith(cli({"push", project, "--screen", "Home", "--port", port}), 0));
    EXPECT_EQ(stop(), 0);
    EXPECT_EQ(snapshotAt({}), green);
    EXPECT_TRUE(endsWith(cli({"push", project, "--screen", "Home", "--port", port}), 1,
                         {"port-unavailable"}));
}

TEST_F(Serial, ServeExplainsWhatItCannotUse)
{
    const QString file = scratch.write("mine", QByteArray("keep"));
    EXPECT_TRUE(endsWith(cli({"serve", "--pty", file}), 1, {"has this name"}));
    EXPECT_TRUE(endsWith(cli({"serve", "--tcp", "many"}), 1, {"no TCP port"}));
    EXPECT_TRUE(endsWith(cli({"serve", "--port", scratch.path("none")}), 1, {"no such port"}));
    EXPECT_TRUE(endsWith(cli({"serve", "--pty", scratch.path("p"), "--snapshot", file + "/x.png"}),
                         1, {"write-failed"}));
    EXPECT_TRUE(endsWith(cli({"serve"}), 2));
    EXPECT_TRUE(endsWith(cli({"serve", "--pty", "a", "--tcp", "1"}), 2));
    EXPECT_EQ(scratch.snapshot().keys(), QStringList{"mine"});
}

TEST_F(Serial, WatchPassesBytesUnchangedOrOnlyListens)
{
    ServedPanel real;
    Bytes stream = hex("00 0A 0D FF");
    append(stream, encode(Commands{Clear{green}, Handshake{}}));
    EXPECT_EQ(converse(start({"watch", "--pty", scratch.path("host"), "--panel", real.port()}),
                       stream, ok.size()),
              ok);
    EXPECT_EQ(stop(), 0);
    EXPECT_EQ(real.takeReceived(), stream);
    EXPECT_EQ(snapshotAt({}), green);

    // Here the other end of the serial port plays the host.
    const auto host = openPseudoTerminal(scratch.path("wire")).value();
    Bytes heard;
    QObject::connect(host.get(), &Endpoint::received,
                     [&](const Bytes& bytes) { append(heard, bytes); });
    for (const QString command : {"watch", "serve"}) {
        start({command, "--port", scratch.path("wire")});
        host->write(encode(Commands{Clear{blue}, Handshake{}}));
        ASSERT_TRUE(command == "watch" || eventually([&] { return heard.size() >= ok.size(); }));
        EXPECT_EQ(stop(), 0);
        EXPECT_EQ(snapshotAt({}), blue);
    }
    EXPECT_EQ(heard, ok);
}

TEST_F(Serial, AnUploadedPanelShowsWhatTheCardWould)
{
    Design design;
    design.add(PictureShape{"marked"});
    design.add(IconShape{{40, 40}, "blue"});
    const QString project = scratch.path("p.t5proj");
    ASSERT_TRUE(saveProject(design.project, design.images, project));

    const QString link = start({"serve", "--pty", scratch.path("panel")});
    EXPECT_TRUE(
        endsWith(cli({"upload", project, "--port", link}), 0, {"needs-card", "T5UIC1.CFG"}));
    EXPECT_THAT(cli({"upload", project, "--port", link}).out.toStdString(),
                testing::HasSubstr("unchanged since the last upload: 0, 15"));
    EXPECT_TRUE(endsWith(cli({"push", project, "--screen", "Home", "--port", link}), 0));

    DwinSet overlapping = sampleSet();
    overlapping.files[0].name = "9.jpg";
    ASSERT_TRUE(FolderExport(overlapping, scratch.path("card"), t5uic1Rules()).write());
    EXPECT_TRUE(
        endsWith(cli({"upload", scratch.path("card"), "--port", link}), 1, {"bank-overlap"}));
    EXPECT_EQ(stop(), 0);
    EXPECT_TRUE(samePixels(QImage(scratch.path("screen.png")), toQImage(design.render())));
}

} // namespace
} // namespace t5::test
