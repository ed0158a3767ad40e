#pragma once

#include "engine/design/file/project_file.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/scene.h"
#include "engine/t5uic1/compile/preview.h"
#include "tests/support/panels.h"

#include <random>

namespace t5::test {

/// A project in memory, with the means to draw it.
struct Design : LoadedProject {
    /// One empty black screen, "Home". It has the picture "marked" and the icons "red", "green"
    /// and "blue", which are 16x8.
    explicit Design(const PanelSettings& panel = {});
    explicit Design(LoadedProject loaded) : LoadedProject(std::move(loaded)) {}

    ElementList& elements() { return project.screens[0].elements; }
    ElementId add(Shape shape);

    const BuiltAssets& assets();
    /// Valid until the next call.
    Scene scene();
    Drawing drawing(qsizetype screen = 0);
    Commands commands(qsizetype screen = 0);
    /// On a fresh panel, which must have nothing to warn about.
    Surface render(qsizetype screen = 0);
    Diagnostics check();

    ScreenState state;

private:
    AssetBuilder m_builder;
    std::shared_ptr<const BuiltAssets> m_assets;
};

/// Those for a T5UIC1.
QStringList exampleFiles();
QString touchExample();
QString manometerExample();
/// The frozen sample of format version 1. It has every kind of element.
Design sampleDesign();

/// Makes valid random values for a project. The same seed gives the same ones.
class Randomizer {
public:
    enum class Baking : std::uint8_t { Avoided, Wanted };

    explicit Randomizer(unsigned seed, Baking baking = Baking::Avoided)
        : m_random(seed), m_baking(baking)
    {
    }

    /// Both ends are included.
    int between(int low, int high)
    {
        return low + static_cast<int>(m_random() % static_cast<unsigned>(high - low + 1));
    }
    template <class List>
    auto oneOf(const List& list)
    {
        return *std::next(list.begin(), between(0, static_cast<int>(list.size()) - 1));
    }

    PropertyValue valueFor(const PropertyRow& row, const Project& project);
    /// Of any kind in the palette but the label. Baking is slow, so art has to be asked for.
    Element element(const Project& project);
    ElementIds someOf(const ElementList& elements);
    /// Adds, removes, moves, restacks, groups or changes elements of the page.
    void edit(Project& project, PageRef page, const Scene& scene);

private:
    std::mt19937 m_random;
    Baking m_baking;
};

} // namespace t5::test
