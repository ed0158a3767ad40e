#pragma once

#include "engine/t5l/compile/build.h"
#include "engine/t5l/emulator/panel.h"
#include "tests/engine/codegen/bench.h"

namespace t5::test {

/// A design with its T5L's set. One for a T5UIC1 is converted.
struct BuiltT5l {
    explicit BuiltT5l(const LoadedProject& loaded);
    [[nodiscard]] static BuiltT5l example(const QString& name, bool hasCrc = false);
    /// Three screens and a pop-up, with each kind of touch. Buttons are 100 pixels wide, side by
    /// side along the top.
    [[nodiscard]] static BuiltT5l keys(bool hasCrc = false);

    [[nodiscard]] const BuiltAssets& assets() const { return *built; }
    [[nodiscard]] qsizetype screenOn(const t5l::Panel& panel) const;
    /// The values that the panel has.
    [[nodiscard]] ScreenState stateOf(const t5l::Panel& panel) const;
    /// Whether the panel has every word that the studio would give it, and that screen.
    [[nodiscard]] testing::AssertionResult isAt(const t5l::Panel& panel,
                                                const PlayPosition& position) const;

    std::shared_ptr<const BuiltAssets> built;
    std::shared_ptr<const t5l::Build> build;
    Project project;
};

/// A host wired to the design's T5L.
class T5lBench : public Wire {
public:
    T5lBench(Host& host, const BuiltT5l& design);

    [[nodiscard]] t5l::Panel& device() { return static_cast<t5l::Panel&>(panel.panel()); }
    /// The finger is down for that long.
    void stroke(Point from, Point to, int milliseconds = 0);
    void tap(Point at) { stroke(at, at); }
    /// On the keypad that is open, and then Enter.
    void type(const QByteArray& text);
    /// On one of the touch areas that work now.
    void touchAnything(Randomizer& random);
    /// Runs until that holds, or the time is up.
    testing::AssertionResult reaches(const std::function<testing::AssertionResult()>& goal,
                                     int milliseconds = 3000);
};

} // namespace t5::test
