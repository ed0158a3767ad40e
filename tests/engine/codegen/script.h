#pragma once

#include "engine/codegen/firmware.h"
#include "engine/design/primitives/player.h"
#include "tests/support/files.h"
#include "tests/support/projects.h"

namespace t5::test {

/// Random calls of a design's generated API, with what the studio shows after each.
struct Script {
    struct Step {
        QString c;
        QString python;
        PlayPosition position;
        /// It sets a variable to the value that it has.
        bool changesNothing = false;
    };

    Script(Design& design, unsigned seed, int length, const QStringList& words,
           int largest = INT_MAX);

    /// Each writes a line of hex for each step.
    QString cProgram() const;
    QString pythonProgram() const;

    /// Plays such lines to an emulator.
    testing::AssertionResult isMetBy(const QString& lines, Design& design) const;

    Firmware firmware;
    std::vector<Step> steps;
};

} // namespace t5::test
