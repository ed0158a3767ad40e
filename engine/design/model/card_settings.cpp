#include "engine/design/model/card_settings.h"

#include "engine/design/model/property.h"
#include "engine/diagnostics/tr.h"

namespace t5 {

BankSet banksIn(BankRange range)
{
    BankSet banks;
    for (int bank = range.first; bank <= std::min(range.last, bankCount - 1); ++bank)
        banks.set(static_cast<std::size_t>(bank));
    return banks;
}

void ConfigAsset::describe(PropertyList& properties)
{
    properties.flag("ship", Tr::tr("Put it on the card"), isShipped);
    properties.flag("applyModel", Tr::tr("Apply the screen"), appliesModel);
    properties.flag("calibrateClock", Tr::tr("Calibrate the clock"), calibratesClock);
    properties.text("otherBits", Tr::tr("Other bits"), otherBits, TextRole::Hex);
}

void CardFile::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::CardName);
    properties.text("file", Tr::tr("File"), file, TextRole::File);
}

void KernelAsset::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::KernelName);
    properties.text("file", Tr::tr("File"), file, TextRole::File);
}

} // namespace t5
