#pragma once

#include "engine/design/model/shape.h"

#include <optional>

namespace t5 {

struct ShapeType {
    enum class Family : std::uint8_t {
        /// What the panel has a command for.
        Basic,
        /// Made of several commands.
        BuildingBlock,
        /// Made from other elements, and so not in the palette.
        Container
    };

    /// With its default properties.
    Shape sample;
    Family family;
};

/// Every kind of shape, in the order of the palette.
[[nodiscard]] const std::vector<ShapeType>& shapeTypes();

/// Those that only one family has. It adds them as the program starts.
[[nodiscard]] const std::vector<Shape>& nativeShapes();
void setNativeShapes(const std::vector<Shape>& (*list)()) noexcept;

/// A shape with its default properties, by its "type" in the file.
[[nodiscard]] std::optional<Shape> makeShape(std::string_view key);
/// As the palette hands it out. The defaults themselves belong to the file format.
[[nodiscard]] Shape smoothened(Shape shape);

} // namespace t5
