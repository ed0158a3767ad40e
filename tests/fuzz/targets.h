#pragma once

#include "engine/values/bytes.h"

#include <QString>

#include <vector>

namespace t5::test {

/// A parser, and the code that trusts what it gives. Any input must end without a crash.
struct FuzzTarget {
    QString name;
    void (*run)(ByteView input);
    std::vector<Bytes> (*seeds)();
};

const std::vector<FuzzTarget>& fuzzTargets();

} // namespace t5::test
