#pragma once

#include "engine/design/model/problem.h"
#include "engine/design/primitives/lowering.h"

namespace t5 {

/// Adds what is wrong on any panel, and needs no drawing to be found: names and values.
void checkModel(const Project& project, Problems& problems);

/// The project with every condition lifted, so that what shows only now and then is checked too.
[[nodiscard]] Project withAllVisible(Project project);
/// Visits what shows, with the element on the screen that it belongs to.
void forEachShown(const ElementList& elements, const Scene& scene, std::optional<ElementId> owner,
                  const std::function<void(const Element&, ElementId)>& visit);
[[nodiscard]] std::vector<ElementProblem> offScreenProblems(const Page& page, const Scene& scene);

/// Errors first. Those that name no file name this one.
[[nodiscard]] Problems inOrder(Problems problems, const QString& file);

/// Leaves out those that are about other screens.
[[nodiscard]] Problems concerning(PageRef screen, Problems problems);

/// The problems with each message saying where it is, for those who cannot click on it.
[[nodiscard]] Diagnostics spelledOut(const Problems& problems, const Project& project);

/// Such as: screen "Home", "Title" (de). Empty for the project as a whole.
[[nodiscard]] QString describePlace(const Place& place, const Project& project);

} // namespace t5
