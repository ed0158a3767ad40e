#include "engine/t5l/host/upload.h"
#include "tests/support/served_panel.h"
#include "tests/support/t5l_sets.h"

namespace t5::test {
namespace {

class T5lUpload : public testing::Test {
protected:
    T5lUpload()
    {
        old.others.clear();
        wanted = old;
        wanted.pages[0] = iclImage(flatImage({160, 128}, green));
        wanted.others.push_back({"50_font.HZK", Bytes(70'000, 0x55)});
    }

    t5l::UploadOutcome sendTo(ServedPanel& served)
    {
        t5l::Link link;
        EXPECT_TRUE(link.connect({served.port()}, t5l::Link::Search::AnySettings));
        return t5l::upload(link, t5l::uploadableFiles(wanted.files()), {});
    }
    static bool shows(ServedPanel& served, Color color)
    {
        return eventually([&] { return served.device()->screen().at({}) == color; });
    }

    T5lSet old;
    T5lSet wanted;
};

TEST_F(T5lUpload, SendsOnlyTheBlocksThatDifferAndResetsThePanel)
{
    // It has to find out that the panel wants checksums.
    old.config[5] |= 0x80;
    ServedPanel served(old.boot(), {});
    t5l::UploadOutcome outcome = sendTo(served);
    EXPECT_THAT(outcome.diagnostics, testing::IsEmpty());
    EXPECT_EQ(outcome.written, 4);
    EXPECT_TRUE(shows(served, green));

    wanted.others[0].contents[40'000] = 0;
    outcome = sendTo(served);
    EXPECT_EQ(outcome.written, 1);
    EXPECT_EQ(outcome.skipped, 6);
}

TEST_F(T5lUpload, GetsThroughALineThatLosesBytes)
{
    ServedPanel served(old.boot(), {});
    served.with([](VirtualPanel& panel) { panel.timed().loseBytes(20'000, 3); });
    EXPECT_FALSE(hasErrors(sendTo(served).diagnostics));
    EXPECT_TRUE(shows(served, green));
    EXPECT_EQ(sendTo(served).written, 0);
}

} // namespace
} // namespace t5::test
