#pragma once

#include "engine/t5l/compile/page_plan.h"

namespace t5::t5l {

/// Makes one page. What never changes goes into the background. The other leaves form layers, each
/// an icon for every case of its inputs, and above all those stand the controls that show values.
class PagePlanner {
public:
    PagePlanner(Leaves leaves, const Leaves& ground, const PageSource& source);

    [[nodiscard]] PagePlan run() &&;

private:
    /// More would take seconds to paint, and much of the flash.
    static constexpr std::int64_t mostCases = 1024;
    static constexpr int fixed = -1;

    struct Placed {
        Leaf leaf;
        /// Around all that it can paint.
        Rect box = {};
        int layer = fixed;
    };

    struct Layer {
        ElementId element{};
        Inputs inputs;
        Rect box = {};
        /// The pixels of the box that are not always the same.
        Bitmap varies = {};
        /// A selection has no leaves, but shows those of a stop in other looks.
        bool isSelection = false;
    };

    /// A layer in one case.
    struct Look {
        Surface pixels;
        /// Whether it adds nothing to what is below.
        bool isAbsent = false;

        bool operator==(const Look&) const = default;
    };

    void sortIntoLayers();
    void addSelections();
    /// Paints nowhere, and notes the problems.
    void measure(std::span<Placed* const> leaves, const Readings& readings);
    /// The fixed leaves, and those of the layers before `end`.
    [[nodiscard]] Surface paint(Rect box, const Readings& readings, int end) const;
    void addBackground();
    void inheritInputs(int index);
    void addLayer(int index);
    void addIcons(const Layer& layer, Point at, const std::vector<Look>& looks);
    void addRanges(const Layer& layer, const IconDisplay& icon, const std::vector<Look>& looks);
    [[nodiscard]] bool isDirect(const Inputs& inputs) const;
    void addKeys();
    void addPressedLooks();

    void addValues(std::size_t index);
    [[nodiscard]] std::optional<Control> controlFor(const Leaf& leaf, const Painter::Spot& spot,
                                                    const Scene& scene);
    [[nodiscard]] Control digitsFor(const Leaf& leaf, const Painter::Spot& spot,
                                    const Variable& variable);
    [[nodiscard]] Control textFor(const Leaf& leaf, const Painter::Spot& spot,
                                  const Variable& variable, const Scene& scene);
    [[nodiscard]] std::optional<Control>
    animationFor(const Leaf& leaf, const primitive::Figure::Animation& animation, Point at);

    std::size_t addStrip(const std::vector<Surface>& images);
    void report(ElementId element, DiagnosticCode code, const QString& message);
    /// If the panel can change one of them by itself, since only a host can then bring this up to
    /// date.
    void warnOfHost(ElementId element, const Inputs& inputs);

    const PageSource& m_source;
    const Project& m_project;
    const ScreenState m_initial;
    const Scene m_scene;
    std::vector<Placed> m_leaves;
    /// The first that is not of the screen below a pop-up.
    std::size_t m_firstOwn = 0;
    /// With their screens.
    std::vector<std::pair<qsizetype, const std::vector<Stop>*>> m_stops;
    std::vector<Layer> m_layers;
    PagePlan m_plan;
};

} // namespace t5::t5l
