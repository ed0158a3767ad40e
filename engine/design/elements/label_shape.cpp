#include "engine/design/elements/label_shape.h"

#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"
#include "engine/pixels/raster.h"

namespace t5 {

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
    const auto icon = scene.catalog().find(baked(scene.project(), scene.state().language));
    return Rect::at(at, icon ? icon->size : Size{pixelSize, pixelSize});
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
    Pick<ImageSource> texts(BuiltIn::Language, {});
    for (const QString& language : project.languages)
        texts.options.emplace_back(baked(project, language));
    lowering.add(primitive::Image{
        at, texts, {opaque ? Transparency::Filter::None : Transparency::Filter::NearBlack}});
}

} // namespace t5
