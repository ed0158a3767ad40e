#pragma once

#include "engine/core/geometry.h"

#include <array>
#include <optional>
#include <string_view>

namespace t5 {

/// The glass that the controller drives: byte 05 of the CFG file.
enum class PanelModel : std::uint8_t {};

struct PanelModelInfo {
    /// As the glass lies, before any rotation.
    Size size;
    std::string_view part;
};

inline constexpr std::array<PanelModelInfo, 9> panelModels{{
    {{480, 272}, "DMT48270C043"},
    {{240, 320}, "DMT32240C028 (old LCD)"},
    {{320, 240}, "DMT32240C035"},
    {{240, 320}, "DMT32240C028"},
    {{320, 480}, "DMT48320C035"},
    {{240, 320}, "DMT32240C024 (EWTN)"},
    {{320, 480}, "DMT48320C035 (IPS)"},
    {{240, 320}, "DMT32240C024 (IPS)"},
    {{240, 320}, "DMT32240C020 (IPS)"},
}};

[[nodiscard]] constexpr Size physicalSize(PanelModel model)
{
    return panelModels.at(static_cast<std::size_t>(model)).size;
}

/// The first model with glass of this size.
[[nodiscard]] constexpr std::optional<PanelModel> modelOfSize(Size size)
{
    for (std::size_t i = 0; i < panelModels.size(); ++i) {
        if (panelModels[i].size == size)
            return static_cast<PanelModel>(i);
    }
    return std::nullopt;
}

} // namespace t5
