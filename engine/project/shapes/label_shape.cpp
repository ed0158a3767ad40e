#include "engine/project/shapes/label_shape.h"

#include "engine/emulator/raster.h"
#include "engine/project/model/property.h"
#include "engine/project/primitives/lowering.h"

namespace t5 {

QString LabelShape::title()
{
    return Tr::tr("Label");
}

BakedText LabelShape::baked(const Project& project, const QString& language) const
{
    return {project.translate(text, language),
            typeface,
            pixelSize,
            bold,
            italic,
            project.resolve(color),
            opaque ? project.resolve(background) : black};
}

Rect LabelShape::bounds(const Scene& scene) const
{
    const QString icon = baked(scene.project(), scene.state().language).key();
    return Rect::at(at,
                    scene.catalog().bakedTexts.value(icon, {.size = {pixelSize, pixelSize}}).size);
}

void LabelShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.text("typeface", Tr::tr("Typeface"), typeface, TextRole::Typeface);
    properties.integer("size", Tr::tr("Size (px)"), pixelSize, 6, 240);
    properties.flag("bold", Tr::tr("Bold"), bold);
    properties.flag("italic", Tr::tr("Italic"), italic);
    properties.color("color", Tr::tr("Colour"), color);
    properties.flag("opaque", Tr::tr("Fill background"), opaque);
    properties.color("background", Tr::tr("Background"), background).when(opaque);
}

void LabelShape::lower(Lowering& lowering) const
{
    const Project& project = lowering.scene().project();
    if (!opaque && raster::isFilteredOut(lowering.color(color), true)) {
        lowering.report(
            codes::textInvisible,
            Tr::tr("The text is so dark that it is filtered out with its background. Fill "
                   "the background, or choose a lighter colour."));
    }
    Pick<QString> keys(BuiltIn::Language, {});
    for (const QString& language : project.languages)
        keys.options.push_back(baked(project, language).key());
    lowering.add(
        primitive::Image{at,
                         keys,
                         {opaque ? Transparency::Filter::None : Transparency::Filter::NearBlack},
                         primitive::Image::Kind::BakedText});
}

} // namespace t5
