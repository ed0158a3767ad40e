#pragma once

#include "tests/support/files.h"

namespace t5::test {

/// An input that is past one of the limits.
struct Excess {
    const char* name;
    /// What the refusal must say.
    const char* word;
    /// Writes it, and returns the arguments of t5studio-cli that read it.
    QStringList (*prepare)(const Scratch& scratch);
};

const std::vector<Excess>& excesses();

/// Runs t5studio-cli. There is no cap under ASan, which reserves terabytes.
Outcome runInOneGigabyte(const QStringList& arguments);

} // namespace t5::test
