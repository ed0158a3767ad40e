#pragma once

#include "engine/project/compile/scene.h"
#include "engine/project/model/property.h"

namespace t5 {

/// The properties, with `refusals` for the choices that the panel cannot draw. Each choice is
/// tried, so the reasons are those of the checks.
[[nodiscard]] std::vector<PropertyRow> checkedProperties(const Element& element,
                                                         const Scene& scene);
[[nodiscard]] std::vector<PropertyRow> checkedProperties(const PanelSettings& panel);

[[nodiscard]] std::optional<QString> crcFault(const PanelSettings& panel);

} // namespace t5
