#pragma once

#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

struct SnapOptions {
    bool toElements = true;
    bool toGuides = true;
    bool toGrid = false;
    int gridSize = 8;
};

/// Pulls what is dragged onto nearby lines. Positions are between pixels: a box from 10 to 19 has
/// its edges at 10 and 20.
class Snapper {
public:
    struct Pull {
        Point by;
        /// The lines that it was pulled onto, to be shown. The grid's are not among them.
        std::optional<int> x = {};
        std::optional<int> y = {};
    };

    /// Takes its lines from the screen, the guides, and the elements that are not `moving`.
    Snapper(const Page& page, const ElementIds& moving, const Scene& scene, SnapOptions options,
            int reach);

    /// By its edges and its centre.
    [[nodiscard]] Pull snap(Rect box) const;
    [[nodiscard]] Pull snap(Point corner) const;

private:
    struct Match {
        int by = 0;
        std::optional<int> line;
    };

    void addBox(Rect box);
    void addElements(const ElementList& elements, const ElementIds& moving, const Scene& scene);
    [[nodiscard]] Match match(const std::set<int>& lines,
                              std::initializer_list<int> positions) const;

    SnapOptions m_options;
    int m_reach;
    std::set<int> m_xs;
    std::set<int> m_ys;
};

} // namespace t5
