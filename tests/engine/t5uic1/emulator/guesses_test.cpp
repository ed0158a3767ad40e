#include "engine/fonts/built_in_font.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/host/typed_frames.h"
#include "engine/values/qt_bytes.h"
#include "tests/support/files.h"
#include "tests/support/panels.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

namespace t5::test {
namespace {

/// The card that the manual asks the owner of a panel to load.
DwinSet setFor(const QString& code)
{
    DwinSet set = sampleSet();
    const Bytes& font = builtInFont()->bytes();
    if (code == "guess-short-font")
        set.files.push_back({"0T5UIC1.HZK", {font.begin(), font.begin() + Font::asciiBytes}});
    if (code == "guess-load-order")
        set.files.push_back({"9.jpg", findFile(set, FileRole::Picture)->contents});
    return set;
}

TEST(Guesses, TheManualHasAStreamThatDependsOnEach)
{
    const QString manual = toQByteArray(contentsOf(sourcePath("docs/emulator.md")));
    static const QRegularExpression frames("`([0-9A-F ]+)`");
    const Panel any;
    int count = 0;
    for (const DiagnosticCode code : any.dialect().codes()) {
        const QString name = toQString(code.name);
        if (!name.startsWith("guess-"))
            continue;
        PanelSetup setup = setupFor(setFor(name), Kernel::V23).value();
        setup.config.crc = name == "guess-crc" ? Crc::On : Crc::Off;
        setup.clone = name == "guess-dacai" ? Clone::Dacai : Clone::None;
        Panel panel(setup);
        const QString row = manual.section("| `" + name + '`', 1).section('\n', 0, 0);
        for (const QRegularExpressionMatch& frame : frames.globalMatch(row))
            panel.feed(framesFromHex(frame.captured(1), setup.config.crc).value());
        EXPECT_THAT(codesOf(panel.diagnostics({})), testing::Contains(name.toStdString()));
        EXPECT_THAT(warningsOf(panel), testing::IsEmpty()) << code.name;
        ++count;
    }
    EXPECT_GT(count, 0);
}

} // namespace
} // namespace t5::test
