#include "engine/project/model/image_assets.h"

#include "engine/assets/icon_library.h"
#include "engine/assets/jpeg/jpeg_encoder.h"
#include "engine/project/model/property.h"

namespace t5 {
namespace {

void describeBank(PropertyList& properties, int& bank)
{
    properties.integer("bank", Tr::tr("Bank"), bank, automaticBank, bankCount - 1,
                       Tr::tr("Automatic"));
}

} // namespace

void PictureAsset::describe(PropertyList& properties)
{
    static const Choices fits{{"cover", Tr::tr("Fill and crop")},
                              {"contain", Tr::tr("Show all of it")},
                              {"stretch", Tr::tr("Stretch")}};
    static const Choices turns{{"0", Tr::tr("None")},
                               {"90", Tr::tr("90° clockwise")},
                               {"180", "180°"},
                               {"270", Tr::tr("90° anticlockwise")}};
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.text("file", Tr::tr("File"), file, TextRole::File);
    describeBank(properties, bank);
    properties.choice("fit", Tr::tr("Fit"), fit, fits);
    properties.choice("turn", Tr::tr("Turn"), turn, turns);
}

void IconAsset::describe(PropertyList& properties)
{
    constexpr int longestSide = 480;
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.text("file", Tr::tr("File"), file, TextRole::File);
    properties.integer("number", Tr::tr("Number"), number, 0, iconSlotCount - 1);
    properties.integer("width", Tr::tr("Width"), size.width, 0, longestSide, Tr::tr("Auto"));
    properties.integer("height", Tr::tr("Height"), size.height, 0, longestSide, Tr::tr("Auto"));
    properties.color("matte", Tr::tr("Flatten onto"), matte);
}

void LibraryAsset::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    describeBank(properties, bank);
    properties.integer("quality", Tr::tr("JPEG quality"), quality, minJpegQuality, maxJpegQuality);
}

} // namespace t5
