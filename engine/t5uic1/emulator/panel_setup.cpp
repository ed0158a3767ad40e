#include "engine/t5uic1/emulator/panel_setup.h"

#include "engine/fonts/font_builder.h"
#include "engine/t5uic1/formats/dacai_files.h"
#include "engine/t5uic1/formats/set_files.h"

namespace t5 {
namespace {

std::bitset<bankCount> contestedBanksOf(const DwinSet& set)
{
    std::bitset<bankCount> claimed;
    std::bitset<bankCount> contested;
    for (const SetFile* file : bankFilesOf(set)) {
        const BankRange banks = banksOf(*file);
        for (int bank = banks.first; bank <= std::min(banks.last, bankCount - 1); ++bank) {
            const auto index = static_cast<std::size_t>(bank);
            contested[index] = claimed[index];
            claimed[index] = true;
        }
    }
    return contested;
}

} // namespace

Result<PanelSetup> setupFor(const DwinSet& set, Kernel kernel)
{
    PanelSetup setup;
    setup.kernel = kernel;
    setup.pictureMemory = pictureMemoryOf(set);
    setup.contestedBanks = contestedBanksOf(set);

    if (const SetFile* file = findFile(set, FileRole::Config)) {
        const auto config = readPanelConfig(file->contents, set.pathOf(*file));
        if (!config)
            return Failure(config.error());
        setup.config = *config;
    } else {
        setup.config.model = modelFromPictures(set).value_or(PanelModel{});
    }

    if (const SetFile* file = findFile(set, FileRole::Font)) {
        auto font = Font::read(file->contents, set.pathOf(*file), *builtInFont());
        if (!font)
            return Failure(font.error());
        setup.font = std::make_shared<const Font>(std::move(*font));
        setup.fontBytesLoaded = file->contents.size();
    }
    return setup;
}

Result<PanelSetup> dacaiSetupFor(const DwinSet& set)
{
    PanelSetup setup;
    setup.kernel = Kernel::Ender;
    setup.clone = Clone::Dacai;
    setup.config.rotation = Rotation::Deg90;
    LooseImages images;
    for (const SetFile& file : set.files) {
        Result<> read;
        if (const auto picture = dacai::pictureNumber(file.name))
            read = dacai::readPicture(file, set.pathOf(file)).map([&](Surface pixels) {
                images.pictures[*picture] = std::move(pixels);
            });
        else if (const auto library = dacai::libraryNumber(file.name))
            read =
                dacai::readLibrary(file.contents, set.pathOf(file)).map([&](dacai::Library icons) {
                    images.libraries[*library] = std::move(icons);
                });
        else if (file.name == dacai::fontName)
            read = Typeface::fromBytes(file.contents, set.pathOf(file))
                       .map([&](const Typeface& typeface) {
                           // Creality's font has hairlines, which the usual threshold would lose.
                           setup.font = std::make_shared<const Font>(drawFont(
                               *builtInFont(), {StyledTypeface{typeface, {.threshold = 30}}}));
                       });
        if (!read)
            return Failure(read.error());
    }
    setup.looseImages = std::make_shared<const LooseImages>(std::move(images));
    return setup;
}

} // namespace t5
