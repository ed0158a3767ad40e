#include "engine/project/shapes/shape_types.h"

#include "engine/project/shapes/animation_shape.h"
#include "engine/project/shapes/bitmap_shape.h"
#include "engine/project/shapes/button_shape.h"
#include "engine/project/shapes/circle_shape.h"
#include "engine/project/shapes/component_shape.h"
#include "engine/project/shapes/ean13_shape.h"
#include "engine/project/shapes/graph_shape.h"
#include "engine/project/shapes/group_shape.h"
#include "engine/project/shapes/icon_shape.h"
#include "engine/project/shapes/label_shape.h"
#include "engine/project/shapes/line_shape.h"
#include "engine/project/shapes/menu_shape.h"
#include "engine/project/shapes/number_shape.h"
#include "engine/project/shapes/picture_shape.h"
#include "engine/project/shapes/points_shape.h"
#include "engine/project/shapes/progress_shape.h"
#include "engine/project/shapes/qr_code_shape.h"
#include "engine/project/shapes/rectangle_shape.h"
#include "engine/project/shapes/region_shape.h"
#include "engine/project/shapes/rounded_rectangle_shape.h"
#include "engine/project/shapes/state_icon_shape.h"
#include "engine/project/shapes/text_box_shape.h"
#include "engine/project/shapes/text_shape.h"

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
        {MenuShape{}, BuildingBlock},
        {ProgressShape{}, BuildingBlock},
        {GraphShape{}, BuildingBlock},
        {StateIconShape{}, BuildingBlock},
        {ComponentShape{}, Container},
        {GroupShape{}, Container},
    };
    return types;
}

std::optional<Shape> makeShape(std::string_view key)
{
    for (const ShapeType& type : shapeTypes()) {
        if (type.sample.key() == key)
            return type.sample;
    }
    return std::nullopt;
}

} // namespace t5
