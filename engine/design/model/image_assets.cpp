#include "engine/design/model/image_assets.h"

#include "engine/design/model/hardware.h"
#include "engine/design/model/property.h"
#include "engine/images/jpeg/jpeg_encoder.h"

namespace t5 {
namespace {

PropertyRow& describeBank(PropertyList& properties, int& bank)
{
    return properties.integer("bank", Tr::tr("Bank"), bank, automaticBank, bankCount - 1,
                              Tr::tr("Automatic"));
}

void describeKeeping(PropertyList& properties, bool& keepsBytes, const QString& file)
{
    properties.flag("keepBytes", Tr::tr("Keep its bytes"), keepsBytes)
        .when(keepsBytes || file.endsWith(".jpg", Qt::CaseInsensitive) ||
              file.endsWith(".jpeg", Qt::CaseInsensitive));
}

void describeOrigin(PropertyList& properties, QString& name, int& homeBank)
{
    properties.text("cardName", Tr::tr("File name ends"), name, TextRole::CardName);
    properties
        .integer("homeBank", Tr::tr("Bank in its set"), homeBank, automaticBank, bankCount - 1,
                 Tr::tr("None"))
        .when(homeBank != automaticBank)
        .rare();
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
    constexpr int longestSide = 65535;
    const bool isCropped = cropSize != Size{};
    properties.integer("cropX", Tr::tr("Crop X"), cropAt.x, 0, longestSide).when(isCropped).rare();
    properties.integer("cropY", Tr::tr("Y"), cropAt.y, 0, longestSide).when(isCropped).rare();
    properties.integer("cropWidth", Tr::tr("Crop W"), cropSize.width, 0, longestSide)
        .when(isCropped)
        .rare();
    properties.integer("cropHeight", Tr::tr("H"), cropSize.height, 0, longestSide)
        .when(isCropped)
        .rare();
    describeKeeping(properties, keepsBytes, file);
    describeOrigin(properties, cardName, homeBank);
}

void IconAsset::describe(PropertyList& properties)
{
    constexpr int longestSide = 480;
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.text("file", Tr::tr("File"), file, TextRole::File);
    properties.integer("number", Tr::tr("Icon number"), number, 0, iconSlotCount - 1);
    properties.integer("width", Tr::tr("Width"), size.width, 0, longestSide, Tr::tr("Auto"));
    properties.integer("height", Tr::tr("Height"), size.height, 0, longestSide, Tr::tr("Auto"));
    properties.color("matte", Tr::tr("Flatten onto"), matte);
    properties.flag("liftDark", Tr::tr("Lift dark detail"), liftsDark)
        .when(!matte.name.isEmpty() || matte.own == black);
    describeKeeping(properties, keepsBytes, file);
    properties.text("symbol", Tr::tr("Symbol"), symbol, TextRole::Symbol).when(false);
    properties.text("motif", Tr::tr("Image on the tile"), motif, TextRole::OptionalFile)
        .when(false);
    properties.flag("keepColors", Tr::tr("Keep its colours"), keepsColors).when(false);
}

void LibraryAsset::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.flag("sent", Tr::tr("Sent, not on the card"), isSent).rare();
    describeBank(properties, bank).when(!isSent);
    properties.integer("quality", Tr::tr("JPEG quality"), quality, minJpegQuality, maxJpegQuality);
    properties
        .integer("maxBanks", Tr::tr("Fit into banks"), maxBanks, 0, bankCount, Tr::tr("No limit"))
        .rare();
    static const Choices modes{{"none", Tr::tr("No")},
                               {"tint", Tr::tr("To one colour")},
                               {"hue", Tr::tr("Turn the hues")}};
    properties.choice("recolor", Tr::tr("Recolour"), recolor, modes).rare();
    properties.color("tint", Tr::tr("Colour"), tint).when(recolor == Recolor::Mode::Tint).rare();
    properties.integer("hue", Tr::tr("Degrees"), hue, -180, 180)
        .when(recolor == Recolor::Mode::Hue)
        .rare();
    describeOrigin(properties, cardName, homeBank);
}

} // namespace t5
