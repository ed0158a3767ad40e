#include "engine/t5uic1/host/upload_plan.h"

#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/images/jpeg/panel_jpeg.h"
#include "engine/link/traffic.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/set_files.h"

#include <ranges>

namespace t5 {
namespace {

constexpr std::size_t usableBytes = bankBytes - 1;

Bytes withoutWaste(const Bytes& jpeg)
{
    Bytes rewritten = transcodeJpeg(jpeg);
    return !rewritten.empty() && rewritten.size() < jpeg.size() ? rewritten : jpeg;
}

/// A JPEG of exactly one bank is a byte too long.
Bytes withinOneBank(const Bytes& jpeg, bool isIcon)
{
    Bytes shorter = jpeg.size() <= usableBytes ? jpeg : withoutWaste(jpeg);
    if (shorter.size() <= usableBytes)
        return shorter;
    const QImage image = decodeJpegToImage(jpeg);
    return (isIcon ? encodeIcon(image, maxJpegQuality) : encodePicture(image, Rotation::Deg0))
        .value_or(Bytes());
}

/// Each icon goes into the first bank with room for it. In the order of their numbers, a change
/// to one leaves the banks before it alone; with the largest first, less room is wasted.
std::vector<Bytes> layOut(const IconLibrary& library, bool largestFirst)
{
    std::vector<const IconLibrary::value_type*> order;
    for (const auto& entry : library)
        order.push_back(&entry);
    if (largestFirst)
        std::ranges::stable_sort(order, std::greater(),
                                 [](const auto* entry) { return entry->second.jpeg.size(); });

    std::vector<Bytes> banks{Bytes(iconDirectoryBytes)};
    for (const auto* entry : order) {
        const PackedIcon& icon = entry->second;
        const auto index = static_cast<std::size_t>(
            std::ranges::find_if(
                banks,
                [&](const Bytes& bank) { return bank.size() + icon.jpeg.size() <= usableBytes; }) -
            banks.begin());
        banks.resize(std::max(banks.size(), index + 1));
        writeIconEntry(banks.front(), entry->first,
                       {icon.size, index * bankBytes + banks[index].size(), icon.jpeg.size()});
        append(banks[index], icon.jpeg);
    }
    return banks;
}

/// The first layout that needs no more than `count` banks, or else the tightest.
std::vector<Bytes> banksOf(IconLibrary library, int count)
{
    for (PackedIcon& icon : library | std::views::values)
        icon.jpeg = withinOneBank(icon.jpeg, true);
    for (const bool largestFirst : {false, true}) {
        if (std::vector<Bytes> banks = layOut(library, largestFirst); std::ssize(banks) <= count)
            return banks;
    }
    for (PackedIcon& icon : library | std::views::values)
        icon.jpeg = withoutWaste(icon.jpeg);
    return layOut(library, true);
}

} // namespace

Result<UploadPlan> planUpload(const DwinSet& set, BankSet reserved)
{
    BankSet taken = reserved;
    for (const SetFile* file : bankFilesOf(set))
        taken |= banksIn(banksOf(*file));

    UploadPlan plan;
    for (const SetFile* file : bankFilesOf(set)) {
        const BankRange own = banksOf(*file);
        std::vector<Bytes> banks;
        if (roleOf(file->name) == FileRole::Picture)
            banks.push_back(withinOneBank(file->contents, false));
        else if (auto library = readIconLibrary(file->contents, set.pathOf(*file)))
            banks = banksOf(std::move(*library), own.count());
        else
            return Failure(library.error());

        const BankRange extra{own.last + 1, own.first + static_cast<int>(banks.size()) - 1};
        if (extra.last >= bankCount || (banksIn(extra) & taken).any()) {
            return fail(codes::bankOverflow, set.pathOf(*file),
                        fill(Tr::tr("Over serial no icon may lie across two banks, so it needs %1 "
                                    "banks from bank %2, and they are not free. Move it, make it "
                                    "smaller, or use the SD card."),
                             banks.size(), own.first));
        }
        for (int bank = own.first; Bytes & contents : banks)
            plan.push_back({static_cast<Bank>(bank++), std::move(contents), file->name});
    }
    return plan;
}

Bytes pictureMemoryAfter(const UploadPlan& plan)
{
    Bytes memory(pictureMemoryBytes, 0xFF);
    for (const BankImage& image : plan)
        std::ranges::copy(image.contents,
                          &memory[static_cast<std::size_t>(image.bank) * bankBytes]);
    return memory;
}

std::optional<Diagnostic> cardOnlyFiles(const DwinSet& set, const QString& name)
{
    QStringList names;
    for (const FileRole role : {FileRole::Font, FileRole::Config, FileRole::Kernel}) {
        if (const SetFile* file = findFile(set, role))
            names << file->name;
    }
    if (names.isEmpty())
        return std::nullopt;
    return Diagnostic{
        codes::needsCard, name,
        fill(Tr::tr("Fonts, the CFG and kernels cannot go over serial, and need the SD card: %1."),
             names.join(", "))};
}

} // namespace t5
