#pragma once

#include "engine/design/model/property.h"
#include "engine/design/primitives/scene.h"

namespace t5 {

/// The properties, with `refusals` for the choices that the panel cannot draw. Each choice is
/// tried, so the reasons are those of the checks.
[[nodiscard]] std::vector<PropertyRow> checkedProperties(const Element& element,
                                                         const Scene& scene);
[[nodiscard]] std::vector<PropertyRow> checkedProperties(const PanelSettings& panel);

[[nodiscard]] std::optional<QString> crcFault(const PanelSettings& panel);

} // namespace t5
