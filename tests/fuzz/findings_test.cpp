#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <QDir>

namespace t5::test {
namespace {

TEST(Fuzz, SeedsAndFindingsRunToTheirEnd)
{
    for (const FuzzTarget& target : fuzzTargets()) {
        std::vector<Bytes> inputs = target.seeds();
        EXPECT_FALSE(inputs.empty()) << target.name.toStdString();
        inputs.emplace_back();
        for (const QFileInfo& file :
             QDir(sourcePath("tests/data/findings/" + target.name)).entryInfoList(QDir::Files))
            inputs.push_back(contentsOf(file.filePath()));
        for (const Bytes& input : inputs)
            EXPECT_NO_THROW(target.run(input)) << target.name.toStdString();
    }
}

} // namespace
} // namespace t5::test
