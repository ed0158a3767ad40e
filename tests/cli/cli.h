#pragma once

#include "tests/support/files.h"

namespace t5::test {

/// For tests of the command-line contract, through the real program.
class Cli : public testing::Test {
protected:
    static Outcome cli(const QStringList& arguments, const QByteArray& input = {})
    {
        return run(programPath("t5studio-cli"), arguments, input);
    }

    static testing::AssertionResult endsWith(const Outcome& outcome, int status,
                                             const QStringList& words = {})
    {
        const bool hasAll = std::ranges::all_of(
            words, [&](const QString& word) { return outcome.err.contains(word); });
        return testing::AssertionResult(outcome.status == status && hasAll)
               << outcome.status << ": " << outcome.err.toStdString();
    }

    Scratch scratch;
};

} // namespace t5::test
