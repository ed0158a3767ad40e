#pragma once

#include "engine/design/primitives/primitives.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

/// A place that the knob can rest on.
struct KnobStop {
    Action action;
    /// Empty for a row that is scrolled out of sight.
    Rect area;
};

/// Walks primitives in one state: their conditions, the knob's stops and the scrolling of lists.
/// That is all that the knob needs. A family adds the drawing.
class Evaluator {
public:
    explicit Evaluator(const Scene& scene) : m_scene(scene) {}
    virtual ~Evaluator() = default;
    Q_DISABLE_COPY_MOVE(Evaluator)

    void run(const Primitives& primitives);

    std::vector<KnobStop> stops;
    /// As `ScreenState` has them, for the lists that remember: those that are all on the screen.
    std::map<int, int> firstRows;

protected:
    /// For one that shows, before its parts. A pair's parts are left to it.
    virtual void show(const Primitive& /*primitive*/) {}

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] Decimal valueOf(const Source& source) const;
    template <class Option>
    [[nodiscard]] const Option& chosen(const Pick<Option>& pick) const
    {
        const qsizetype last = pick.options.size() - 1;
        return pick.options[last == 0 ? 0
                                      : std::clamp<qsizetype>(valueOf(pick.by).withPlaces(0).units,
                                                              0, last)];
    }
    /// For a walk of one's own, in place of `run()`: what holds for the parts of a stop.
    void enterStop(Point rowOffset, int knob)
    {
        m_rowOffset = rowOffset;
        m_knob = knob;
    }
    /// How far the current row lies below the top one.
    [[nodiscard]] Point rowOffset() const { return m_rowOffset; }
    /// As before, but moved just enough to show the row that the knob is on.
    [[nodiscard]] int firstRowOf(const primitive::List& list) const;

private:
    void runStop(const primitive::Stop& stop, bool isInSight);
    void runList(const primitive::List& list);

    const Scene& m_scene;
    Point m_rowOffset;
    int m_knob = 0;
};

} // namespace t5
