#include "engine/design/elements/label_shape.h"

#include "engine/design/elements/text_shape.h"
#include "engine/design/model/property.h"
#include "engine/design/primitives/lowering.h"
#include "engine/pixels/raster.h"

#include <QRegularExpression>

namespace t5 {
namespace {

TextShape asText(const LabelShape& label)
{
    return {
        label.at, label.text, {}, {{}, label.color, label.opaque, label.background, label.type()}};
}

} // namespace

SmoothType LabelShape::type() const
{
    static const QRegularExpression fontFile(R"(/|\.[ot]t[fc]$)",
                                             QRegularExpression::CaseInsensitiveOption);
    return {SmoothFace::bundled(typeface) || typeface.contains(fontFile) ? typeface : QString(),
            pixelSize};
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
    if (type().isSet())
        return asText(*this).bounds(scene);
    const auto icon = scene.catalog().find(baked(scene.project(), scene.state().language));
    return Rect::at(at, icon ? icon->size : Size{pixelSize, pixelSize});
}

void LabelShape::describe(PropertyList& properties)
{
    properties.position(at);
    properties.text("text", Tr::tr("Text"), text, TextRole::Shown);
    properties.text("typeface", Tr::tr("Typeface"), typeface, TextRole::SmoothTypeface)
        .kind.required = true;
    properties.integer("size", Tr::tr("Size (px)"), pixelSize, 6, 240);
    properties.flag("bold", Tr::tr("Bold"), bold).when(!type().isSet());
    properties.flag("italic", Tr::tr("Italic"), italic).when(!type().isSet());
    properties.color("color", Tr::tr("Colour"), color);
    properties.flag("opaque", Tr::tr("Fill background"), opaque);
    properties.color("background", Tr::tr("Background"), background).when(opaque);
}

void LabelShape::lower(Lowering& lowering) const
{
    if (type().isSet()) {
        asText(*this).lower(lowering);
        return;
    }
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
