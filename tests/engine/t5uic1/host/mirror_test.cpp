#include "engine/design/edit/image_edits.h"
#include "engine/design/elements/animation_shape.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/number_shape.h"
#include "engine/design/elements/picture_shape.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/host/session.h"
#include "engine/t5uic1/host/upload.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/projects.h"
#include "tests/support/samples.h"
#include "tests/support/served_panel.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::IsEmpty;

MirrorTarget targetOf(Design& design)
{
    return {design.project, {}, design.state, std::make_shared<const BuiltAssets>(design.assets())};
}

Bytes bytesOf(const std::vector<Burst>& bursts)
{
    Bytes all;
    for (const Burst& burst : bursts)
        append(all, burst.bytes);
    return all;
}

/// It has the pictures, and none of the icons.
PanelSetup withoutIcons(Design& design)
{
    BuiltAssets assets = design.assets();
    std::erase_if(assets.set.files,
                  [](const SetFile& file) { return roleOf(file.name) == FileRole::IconLibrary; });
    return setupFor(assets, design.project.panel);
}

TEST(Mirror, AfterAnyRunOfEditsThePanelEqualsAFreshDraw)
{
    for (unsigned seed = 1; seed <= 12; ++seed) {
        Design design({.rotation = static_cast<Rotation>(seed % 4),
                       .kernel = seed % 3 == 0 ? Kernel::Ender : Kernel::V23,
                       .crc = seed % 2 == 0});
        const PanelSetup setup =
            seed % 4 < 2 ? withoutIcons(design) : setupFor(design.assets(), design.project.panel);
        Panel panel(setup);
        Mirror mirror(setup.crc());
        mirror.setBanks(setup.pictureMemory);
        Randomizer random(seed);
        for (int step = 0; step < 40; ++step) {
            random.edit(design.project, {}, design.scene());
            // The image changes under an icon's number.
            if (step % 10 == 9)
                design.project.libraries[0].icons[random.between(0, 2)].file =
                    design.images.add("new.png", toPng(photograph({random.between(8, 60), 20})));
            const MirrorTarget target = targetOf(design);
            panel.feed(bytesOf(mirror.update(target, 115200)));
            ASSERT_TRUE(samePixels(panel.screen(), design.render()))
                << "seed " << seed << ", step " << step;
            ASSERT_THAT(mirror.update(target, 115200), IsEmpty());
        }
        EXPECT_TRUE(std::ranges::equal(panel.pictureMemory(), setup.pictureMemory));
    }
}

TEST(Mirror, AnIconGoesToSramOnceAndOthersMakeRoom)
{
    Design design;
    design.add(IconShape{{}, "red"});
    Panel panel;
    Mirror mirror(Crc::Off);
    const auto update = [&] {
        Bytes bytes = bytesOf(mirror.update(targetOf(design), 115200));
        panel.feed(bytes);
        EXPECT_TRUE(samePixels(panel.screen(), design.render()));
        return bytes;
    };
    EXPECT_TRUE(contains(update(), hex("AA 31 5A")));
    design.elements()[0].shape.translate({5, 5});
    EXPECT_FALSE(contains(update(), hex("AA 31")));

    for (int i = 0; i < 5; ++i)
        design.add(IconShape{
            {90 * i, 60},
            addIcon(design.project, design.images,
                    design.images.add("large.png", toPng(photograph({150 + 2 * i, 150}))))});
    EXPECT_GT(update().size(), capacity(Memory::Sram));
    design.elements()[1].shape.translate({0, 9});
    update();
}

TEST(Mirror, NamesWhatOnlyFlashCanShow)
{
    Design design;
    design.add(PictureShape{"marked"});
    design.add(AnimationShape{{}, "red", "blue"});
    Mirror mirror(Crc::Off);
    EXPECT_FALSE(contains(bytesOf(mirror.update(targetOf(design), 115200)), hex("AA 28")));
    EXPECT_THAT(mirror.lacking(), testing::ElementsAre("marked", "red"));
    mirror.setBanks(pictureMemoryOf(design.assets().set));
    EXPECT_TRUE(contains(bytesOf(mirror.update(targetOf(design), 115200)), hex("AA 28")));
    EXPECT_THAT(mirror.lacking(), IsEmpty());
}

/// A session with a panel that keeps to the baud rate and the processing times.
class LiveMirror : public testing::Test {
protected:
    LiveMirror()
    {
        design.project.variables << Variable{"n"};
        design.add(PictureShape{"marked"});
        design.add(IconShape{{40, 40}, "blue"});
        design.add(NumberShape{.at = {100, 100}, .variable = "n"});
    }

    void connectTo(const PanelSetup& setup, std::optional<Duration> safetyRedraw = {})
    {
        served.emplace(setup, Realism{.takesTime = true});
        session.emplace(PortSettings{served->port()});
        QObject::connect(&*session, &Session::connected, &*session,
                         [this](const PortSettings& settings) { found = settings; });
        for (const auto signal : {&Session::noticed, &Session::lost, &Session::failed})
            QObject::connect(&*session, signal, &*session,
                             [this](const Diagnostic& each) { news.push_back(each); });
        session->setTiming({100ms, safetyRedraw});
        session->start();
        show(0);
        ASSERT_TRUE(catchesUp());
    }

    void show(int number)
    {
        design.state.values["n"] = Decimal{number};
        session->show(targetOf(design));
    }

    bool catchesUp()
    {
        return eventually(
            [this, expected = design.render()] { return served->panel().screen() == expected; });
    }

    bool hears(const char* code)
    {
        return eventually([&] { return std::ranges::count(codesOf(news), code) > 0; });
    }

    Design design;
    std::optional<ServedPanel> served;
    PortSettings found;
    Diagnostics news;
    std::optional<Session> session;
};

TEST_F(LiveMirror, FindsTheBaudRateAndTheCrcMode)
{
    PanelSetup setup = withoutIcons(design);
    setup.config.baudDivisor = baudDivisorFor(19200);
    setup.config.crc = Crc::On;
    connectTo(setup);
    EXPECT_TRUE(eventually([this] { return found.baud == 19200 && found.crc == Crc::On; }));
}

TEST_F(LiveMirror, SkipsToTheNewestStateAndNeverFloodsThePanel)
{
    connectTo(withoutIcons(design));
    std::ignore = served->takeReceived();
    // From a job, so that they all come while the session is busy.
    session->post([&, target = targetOf(design)](PanelPort&) mutable {
        for (int number = 1; number <= 300; ++number) {
            target.state.values["n"] = Decimal{number};
            session->show(target);
        }
    });
    design.state.values["n"] = Decimal{300};
    ASSERT_TRUE(catchesUp());
    Panel reader;
    int numbers = 0;
    reader.setObserver([&](const FrameReport& frame) {
        numbers += frame.command && std::holds_alternative<DrawNumber>(*frame.command) ? 1 : 0;
    });
    reader.feed(served->takeReceived());
    EXPECT_LE(numbers, 2);
    served->with([](VirtualPanel& panel) { EXPECT_EQ(panel.timed().overflowCount(), 0); });
}

TEST_F(LiveMirror, RedrawsAfterARestartAndAfterAnUnplug)
{
    connectTo(withoutIcons(design));
    served->with(&VirtualPanel::restart);
    EXPECT_TRUE(catchesUp());
    EXPECT_TRUE(eventually([this] { return !news.empty(); }));

    served->unplug();
    EXPECT_TRUE(hears("port-lost"));
    show(7);
    served->plugIn();
    EXPECT_TRUE(catchesUp());
}

TEST_F(LiveMirror, ALostReplyIsReportedAndHarmsNothing)
{
    connectTo(withoutIcons(design));
    served->with([](VirtualPanel& panel) { panel.timed().loseReplies(2); });
    EXPECT_TRUE(hears("port-noisy"));
    show(5);
    EXPECT_TRUE(catchesUp());
}

TEST_F(LiveMirror, EndsUpRightWhereverAByteIsLost)
{
    design.elements().removeFirst();
    for (const Crc crc : {Crc::Off, Crc::On}) {
        session.reset();
        PanelSetup setup = withoutIcons(design);
        setup.config.crc = crc;
        connectTo(setup, 50ms);
        for (const int place : {0, 1, 5, 14, 17, 25, 34}) {
            served->with([place](VirtualPanel& panel) {
                panel.timed().loseBytes(static_cast<std::size_t>(place), 1);
            });
            show(100 + place);
            ASSERT_TRUE(catchesUp()) << place;
        }
    }
}

TEST_F(LiveMirror, UsesTheIconsThatAnUploadLeft)
{
    design.elements().removeFirst();
    ServedPanel blank;
    PanelPort port;
    ASSERT_TRUE(port.connect({blank.port(), 2'000'000}, PanelPort::Search::AsGiven));
    ASSERT_THAT(upload(port, planUpload(design.assets().set).value(), {}).diagnostics, IsEmpty());
    port.close();
    std::ignore = blank.takeReceived();
    Session later({blank.port()});
    later.show(targetOf(design));
    later.start();
    ASSERT_TRUE(
        eventually([&, expected = design.render()] { return blank.panel().screen() == expected; }));
    EXPECT_FALSE(contains(blank.takeReceived(), hex("AA 24")));
}

} // namespace
} // namespace t5::test
