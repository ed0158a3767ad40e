#pragma once

#include "engine/values/bytes.h"
#include "tests/support/t5l_sets.h"

#include <vector>

namespace t5::test {

// Sound inputs for the fuzzer to start from, all made of our own samples.

/// It has a control of each kind on page 0, and no font.
const T5lSet& busyT5lSet();

namespace seeds {

std::vector<Bytes> frames();
std::vector<Bytes> hexTexts();
std::vector<Bytes> iconLibraries();
std::vector<Bytes> fonts();
std::vector<Bytes> configs();
std::vector<Bytes> projects();
std::vector<Bytes> textTables();
std::vector<Bytes> archives();
std::vector<Bytes> t5lFrames();
std::vector<Bytes> imageLibraries();
/// A byte that chooses the file, as `withT5lFile()` reads it, and then its contents.
std::vector<Bytes> t5lFiles();
std::vector<Bytes> programs();

} // namespace seeds

/// The busy set, with one file replaced.
DwinSet withT5lFile(ByteView input);

} // namespace t5::test
