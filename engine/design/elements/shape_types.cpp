#include "engine/design/elements/shape_types.h"

// CMake makes it of the headers in this folder.
#include "all_shapes.h"
#include "engine/design/model/property.h"
#include "engine/fonts/smooth_face.h"

namespace t5 {

const std::vector<ShapeType>& shapeTypes()
{
    using enum ShapeType::Family;
    static const std::vector<ShapeType> types{
        {RectangleShape{}, Basic},
        {LineShape{}, Basic},
        {PointsShape{}, Basic},
        {TextShape{}, Basic},
        {NumberShape{}, Basic},
        {IconShape{}, Basic},
        {AnimationShape{}, Basic},
        {PictureShape{}, Basic},
        {RegionShape{}, Basic},
        {BitmapShape{}, Basic},
        {QrCodeShape{}, Basic},
        {Ean13Shape{}, Basic},
        {RoundedRectangleShape{}, BuildingBlock},
        {CircleShape{}, BuildingBlock},
        {TextBoxShape{}, BuildingBlock},
        {LabelShape{}, BuildingBlock},
        {ButtonShape{}, BuildingBlock},
        {SwitchShape{}, BuildingBlock},
        {CheckboxShape{}, BuildingBlock},
        {SliderShape{}, BuildingBlock},
        {MenuShape{}, BuildingBlock},
        {ProgressShape{}, BuildingBlock},
        {GaugeShape{}, BuildingBlock},
        {GraphShape{}, BuildingBlock},
        {BarChartShape{}, BuildingBlock},
        {LedShape{}, BuildingBlock},
        {ChoiceShape{}, BuildingBlock},
        {SymbolShape{}, BuildingBlock},
        {StateIconShape{}, BuildingBlock},
        {ComponentShape{}, Container},
        {GroupShape{}, Container},
    };
    return types;
}

namespace {

const std::vector<Shape>& (*listNativeShapes)() = nullptr;

} // namespace

const std::vector<Shape>& nativeShapes()
{
    static const std::vector<Shape> none;
    return listNativeShapes != nullptr ? listNativeShapes() : none;
}

void setNativeShapes(const std::vector<Shape>& (*list)()) noexcept
{
    listNativeShapes = list;
}

std::optional<Shape> makeShape(std::string_view key)
{
    for (const ShapeType& type : shapeTypes()) {
        if (type.sample.key() == key)
            return type.sample;
    }
    const auto native = std::ranges::find(nativeShapes(), key, &Shape::key);
    return native != nativeShapes().end() ? std::optional(*native) : std::nullopt;
}

Shape smoothened(Shape shape)
{
    if (!shape.type().isSet() && setProperty(shape, "typeface", QString(SmoothFace::usual)) &&
        shape.as<GraphShape>() != nullptr)
        setProperty(shape, "size", 11);
    setProperty(shape, "smooth", true);
    return shape;
}

} // namespace t5
