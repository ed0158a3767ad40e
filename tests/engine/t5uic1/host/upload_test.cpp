#include "engine/card/set_loader.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/host/sending.h"
#include "engine/t5uic1/host/upload.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/panels.h"
#include "tests/support/pty_panel.h"
#include "tests/support/samples.h"
#include "tests/support/served_panel.h"

namespace t5::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

/// A comment of this many bytes in all makes the JPEG longer.
Bytes padded(Bytes jpeg, std::size_t length, const Bytes& start = {})
{
    Bytes comment = hex("FFFE 0000");
    append(comment, start);
    comment.resize(length - jpeg.size(), 0x55);
    writeBigEndian(std::span(comment).subspan(2, 2), comment.size() - 2);
    jpeg.insert(jpeg.begin() + 2, comment.begin(), comment.end());
    return jpeg;
}

void expectEachIconInOneBank(const UploadPlan& plan, const SetFile& file)
{
    const Bytes memory = pictureMemoryAfter(plan);
    const ByteView library =
        ByteView(memory).subspan(static_cast<std::size_t>(banksOf(file).first) * bankBytes);
    const IconLibrary icons = readIconLibrary(file.contents, {}).value();
    for (const auto& [number, icon] : icons) {
        const IconEntry entry = iconEntry(library, number);
        EXPECT_LT(entry.offset % bankBytes + entry.length, bankBytes);
        EXPECT_EQ(decodeJpeg(library.subspan(entry.offset, entry.length)), decodeJpeg(icon.jpeg));
    }
}

TEST(UploadPlan, KeepsEachIconInOneBankAndOffItsLastByte)
{
    const Bytes dense = encodeJpeg(noisyImage({128, 128}), Sampling::Yuv444, 93);
    ASSERT_TRUE(dense.size() > bankBytes / 2 && dense.size() < 20'000) << dense.size();
    const SetFile library{"3.ICO", writeIconLibrary({{0, {{128, 128}, dense}},
                                                     {1, {{128, 128}, dense}},
                                                     {9, {{128, 128}, dense}}})};
    const SetFile fullPicture{"0.jpg", padded(sampleSet().files[1].contents, bankBytes)};
    const UploadPlan plan = planUpload({{}, {fullPicture, library}}).value();
    ASSERT_EQ(plan.size(), 4);
    expectEachIconInOneBank(plan, library);
    EXPECT_LT(plan[0].contents.size(), bankBytes);
    EXPECT_EQ(decodeJpeg(plan[0].contents), decodeJpeg(fullPicture.contents));
    EXPECT_TRUE(failsWith(planUpload({{}, {library}}, banksIn({5, 5})), codes::bankOverflow,
                          {"3.ICO", "SD card"}));
}

TEST(UploadPlan, TheStockLibraryStaysInItsBanks)
{
    if (referencePath("sets/stock").isEmpty())
        GTEST_SKIP() << withoutReferences;
    const DwinSet set = loadT5uic1Set(referencePath("sets/stock")).value();
    const UploadPlan plan = planUpload(set).value();
    EXPECT_EQ(plan.size(), 10);
    expectEachIconInOneBank(plan, *findFile(set, FileRole::IconLibrary));
}

class Uploading : public testing::Test {
protected:
    Uploading()
    {
        // What must never reach the panel inside one frame.
        set.files[0].contents =
            padded(set.files[0].contents, 5000, hex("CC33C33C AA335AA502 CC33C33C AA31A50000"));
        plan = planUpload(set).value();
    }

    UploadOutcome uploadTo(ServedPanel& served, const UploadOptions& options = {},
                           int baud = 2'000'000)
    {
        PanelPort port;
        EXPECT_TRUE(port.connect({served.port(), baud}, PanelPort::Search::AnySettings));
        return upload(port, plan, options, progress);
    }

    /// Each bank is either as planned or untouched.
    std::vector<int> banksIn(ServedPanel& served) const
    {
        const Panel panel = served.panel();
        std::vector<int> banks;
        for (int bank = 0; bank < bankCount; ++bank) {
            const ByteView held = panel.pictureMemory().subspan(
                static_cast<std::size_t>(bank) * bankBytes, bankBytes);
            const auto image = std::ranges::find(plan, static_cast<Bank>(bank), &BankImage::bank);
            if (image != plan.end() && startsWith(held, image->contents))
                banks.push_back(bank);
            else
                EXPECT_EQ(std::ranges::count(held, 0xFF), bankBytes)
                    << "bank " << bank << " is bad";
        }
        return banks;
    }

    /// Does it once, when the panel has taken in a frame that starts so.
    static void at(ServedPanel& served, const char* start,
                   const std::function<void(VirtualPanel&)>& fault)
    {
        served.onReceived([wanted = hex(start), fault, isDone = false](VirtualPanel& panel,
                                                                       const Bytes& bytes) mutable {
            if (contains(bytes, wanted) && !std::exchange(isDone, true))
                fault(panel);
        });
    }

    DwinSet set = sampleSet();
    UploadPlan plan;
    Progress progress;
};

TEST_F(Uploading, WritesEveryBankAndThenOnlyWhatChanged)
{
    for (const Crc crc : {Crc::Off, Crc::On}) {
        plan = planUpload(set).value();
        ServedPanel served({.config = {.crc = crc}});
        EXPECT_THAT(uploadTo(served).diagnostics, IsEmpty());
        EXPECT_THAT(banksIn(served), ElementsAre(0, 1, 9));

        plan[1].contents = plan[0].contents;
        served.with(&VirtualPanel::restart);
        const UploadOutcome again = uploadTo(served);
        EXPECT_THAT(again.written, ElementsAre(1));
        EXPECT_THAT(again.summary().toStdString(), testing::HasSubstr("0, 9"));
        EXPECT_THAT(banksIn(served), ElementsAre(0, 1, 9));
        EXPECT_THAT(uploadTo(served, {.sendsAll = true}).written, ElementsAre(0, 1, 9));
    }
}

TEST_F(Uploading, NoRecordOutlivesTheBankThatItDescribes)
{
    ServedPanel served;
    const UploadPlan first = plan;
    uploadTo(served);
    plan[0].contents = plan[1].contents;
    plan.resize(1);
    EXPECT_THAT(uploadTo(served, {.keepsRecord = false}).written, ElementsAre(0));
    plan = first;
    EXPECT_THAT(uploadTo(served).written, ElementsAre(0));
    EXPECT_THAT(banksIn(served), ElementsAre(0, 1, 9));
}

TEST_F(Uploading, TakesEitherReplyAndOwnsUpToAStoreThatWentOut)
{
    plan.resize(1);
    const auto uploadWith = [this](PtyPanel::Manner manner, qsizetype mostStores) {
        const PtyPanel panel(Panel(PanelSetup()), manner);
        PanelPort port;
        EXPECT_TRUE(port.connect({panel.port(), 2'000'000}, PanelPort::Search::AnySettings));
        const UploadOutcome outcome = upload(port, plan, {}, progress);
        EXPECT_LE(toQByteArray(panel.received()).count(toQByteArray(encode(StoreSram{}))),
                  mostStores);
        return outcome.summary();
    };
    EXPECT_EQ(uploadWith(PtyPanel::Manner::FollowsTheTable, 1), "Banks written: 0.");
    EXPECT_TRUE(uploadWith(PtyPanel::Manner::StoresSilently, 4)
                    .startsWith("Bank 0 may have been overwritten"));
}

TEST_F(Uploading, KeepsToARealPanelsPace)
{
    plan.resize(1);
    ServedPanel served({}, {.takesTime = true});
    EXPECT_THAT(uploadTo(served, {}, 115200).written, ElementsAre(0));
    EXPECT_THAT(banksIn(served), ElementsAre(0));
    served.with([](VirtualPanel& panel) { EXPECT_EQ(panel.timed().overflowCount(), 0); });
}

TEST_F(Uploading, LeavesFirmwaresDataAlone)
{
    ServedPanel served;
    served.with([](VirtualPanel& panel) {
        panel.timed().panel().feed(encode(WriteMemory{Memory::Flash, 0x3FF0, {1, 2, 3}}));
    });
    const Panel before = served.panel();
    EXPECT_THAT(codesOf(uploadTo(served).diagnostics), ElementsAre("no-record"));
    EXPECT_TRUE(
        std::ranges::equal(served.panel().memory(Memory::Flash), before.memory(Memory::Flash)));

    ServedPanel untouched;
    EXPECT_THAT(uploadTo(untouched, {.keepsRecord = false}).written, ElementsAre(0, 1, 9));
    EXPECT_FALSE(contains(untouched.takeReceived(), hex("CC33C33C AA31A5")));
}

TEST_F(Uploading, GetsThroughALineThatLosesBytesAndReplies)
{
    ServedPanel served({}, {.losesOneByteIn = 2500, .losesOneReplyIn = 60});
    EXPECT_THAT(codesOf(uploadTo(served).diagnostics), ElementsAre("port-noisy"));
    EXPECT_THAT(banksIn(served), ElementsAre(0, 1, 9));
}

TEST_F(Uploading, NeverCommitsWhatDidNotArrive)
{
    plan.resize(1);
    plan[0].contents.resize(2400);
    // Hardly any write of 240 bytes gets through whole.
    ServedPanel served({}, {.losesOneByteIn = 80});
    EXPECT_TRUE(hasErrors(uploadTo(served).diagnostics));
    EXPECT_THAT(banksIn(served), IsEmpty());
}

TEST_F(Uploading, SurvivesARestartAtEachStageAndALostCommitReply)
{
    plan.resize(1);
    for (const char* stage : {"AA 31 5A 02", "AA 32 5A 02", "AA 33 5A A5 00"}) {
        ServedPanel served;
        at(served, stage, &VirtualPanel::restart);
        EXPECT_THAT(uploadTo(served).written, ElementsAre(0)) << stage;
        EXPECT_THAT(banksIn(served), ElementsAre(0)) << stage;
    }
    ServedPanel served;
    at(served,
       toHex(encode(readFor(writesFor(Memory::Sram, 0, plan[0].contents, Crc::Off).back())))
           .c_str(),
       [](VirtualPanel& panel) { panel.timed().loseReplies(1); });
    EXPECT_THAT(codesOf(uploadTo(served).diagnostics), ElementsAre("port-noisy"));
    EXPECT_THAT(banksIn(served), ElementsAre(0));
}

TEST_F(Uploading, ResumesAfterACancelAndAfterAnUnplug)
{
    ServedPanel served;
    const auto atBank = [](int bank, const std::function<void()>& fault) {
        return UploadOptions{.patience = 500ms, .onBank = [=](const BankImage& image) {
                                 image.bank == static_cast<Bank>(bank) ? fault() : void();
                             }};
    };
    EXPECT_THAT(codesOf(uploadTo(served, atBank(1, [&] { served.unplug(); })).diagnostics),
                ElementsAre("port-lost"));
    EXPECT_THAT(banksIn(served), ElementsAre(0));
    served.plugIn();

    Progress cancelling;
    PanelPort port;
    ASSERT_TRUE(port.connect({served.port(), 2'000'000}, PanelPort::Search::AsGiven));
    const UploadOutcome stopped =
        upload(port, plan, atBank(9, [&] { cancelling.cancel(); }), cancelling);
    port.close();
    EXPECT_THAT(codesOf(stopped.diagnostics), ElementsAre("cancelled"));
    EXPECT_THAT(banksIn(served), ElementsAre(0, 1));

    EXPECT_THAT(uploadTo(served, atBank(9,
                                        [&] {
                                            served.unplug();
                                            served.plugIn();
                                        }))
                    .written,
                ElementsAre(9));
    EXPECT_THAT(banksIn(served), ElementsAre(0, 1, 9));
}

} // namespace
} // namespace t5::test
