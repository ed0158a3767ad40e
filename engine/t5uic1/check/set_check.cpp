#include "engine/t5uic1/check/set_check.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/built_in_font.h"
#include "engine/fonts/sign_room.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/images/source_image.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"

#include <QStringList>

namespace t5 {
namespace {

QString toString(BankRange banks)
{
    return banks.count() == 1 ? fill(Tr::tr("bank %1"), banks.first)
                              : fill(Tr::tr("banks %1-%2"), banks.first, banks.last);
}

/// Each fault of one JPEG, as a message that follows "The picture: " or "Icon 7: ".
Diagnostics jpegFaults(ByteView jpeg, const std::optional<JpegHeader>& header,
                       DiagnosticCode notJpeg)
{
    if (!header && decodeSourceImage(jpeg, {}))
        return {{notJpeg,
                 {},
                 Tr::tr("a PNG or another image that is no JPEG, which the panel cannot show. "
                        "Import the set to convert it.")}};
    if (!header || !header->length || (header->isPanelSafe() && decodeJpegToImage(jpeg).isNull()))
        return {{codes::jpegCorrupt,
                 {},
                 Tr::tr("cut short, damaged or not a JPEG. Copy or convert it again.")}};
    Diagnostics faults;
    if (jpeg.size() > maxJpegBytes)
        faults.push_back(
            {codes::jpegTooLarge,
             {},
             Tr::tr("over 32,768 bytes, which the panel shows as noise. Lower the JPEG quality.")});
    if (!header->baseline)
        faults.push_back({codes::jpegProgressive,
                          {},
                          Tr::tr("a progressive or other non-baseline JPEG, which the panel cannot "
                                 "decode. Save it as baseline.")});
    if (header->sampling == Sampling::Other)
        faults.push_back({codes::jpegSampling,
                          {},
                          Tr::tr("4:2:2, greyscale or CMYK, which the panel cannot decode. Save it "
                                 "in colour as 4:4:4 or 4:2:0.")});
    if (faults.empty() && header->isUnusual)
        faults.push_back({codes::jpegUnusual,
                          {},
                          Tr::tr("a JPEG with restart markers, RGB colours or several scans, which "
                                 "a panel may garble. Import the set to have it written anew.")});
    return faults;
}

class SetChecker {
public:
    explicit SetChecker(const DwinSet& set) : m_set(set), m_model(modelFromPictures(set)) {}

    Diagnostics run()
    {
        // First, since it says how large the pictures must be.
        if (const SetFile* config = findFile(m_set, FileRole::Config))
            checkConfig(*config);
        for (const SetFile& file : m_set.files)
            check(file);
        append(m_found, findOverlaps(m_set));
        return std::move(m_found);
    }

private:
    void report(DiagnosticCode code, const SetFile& file, const QString& message)
    {
        m_found.push_back({code, m_set.pathOf(file), message});
    }

    void check(const SetFile& file)
    {
        switch (roleOf(file.name)) {
        case FileRole::Picture:
            checkPicture(file);
            checkRoom(file, {});
            break;
        case FileRole::IconLibrary:
            checkLibrary(file);
            break;
        case FileRole::Font:
            checkFont(file);
            break;
        case FileRole::Kernel:
            report(codes::kernelFile, file,
                   Tr::tr("This replaces the panel's own firmware. Leave it out unless you mean to "
                          "update the kernel."));
            break;
        case FileRole::Stray:
            report(codes::strayFile, file,
                   file.name.startsWith("._")
                       ? Tr::tr("macOS left this file, and it can confuse the panel. Delete it.")
                       : Tr::tr("The panel does not load this file. Remove it, or name it like "
                                "0_start.jpg, 9.ICO, 0T5UIC1.HZK or T5UIC1.CFG."));
            break;
        case FileRole::Config:
            break;
        }
    }

    void checkConfig(const SetFile& file)
    {
        const auto config = readPanelConfig(file.contents, m_set.pathOf(file));
        if (!config) {
            m_found.push_back(config.error());
            return;
        }
        m_model = config->model;
        if (config->calibratesClock)
            m_found.push_back(startsCalibration(m_set.pathOf(file)));
    }

    void checkFont(const SetFile& file)
    {
        const auto font = Font::read(file.contents, m_set.pathOf(file), *builtInFont());
        if (!font)
            m_found.push_back(font.error());
        if (font && !font->hasIntactQrTables())
            m_found.push_back(brokenQrTables(m_set.pathOf(file)));
        if (font && !leavesRoomForSign(*font))
            report(codes::fontDigits, file,
                   Tr::tr("Its 8x16 digits reach into the two left columns, where Marlin paints a "
                          "minus sign, so -8 can read as -3. Move them to the right, or build the "
                          "font anew."));
    }

    void checkPicture(const SetFile& file)
    {
        const auto header = inspectJpeg(file.contents);
        for (const Diagnostic& fault : jpegFaults(file.contents, header, codes::pictureNotJpeg))
            report(fault.code, file, fill(Tr::tr("The picture is %1"), fault.message));
        const Size glass = physicalSize(m_model.value_or(PanelModel{}));
        if (header && header->size != glass) {
            report(
                codes::pictureSize, file,
                fill(Tr::tr(
                         "It is %1, and the panel is %2. The panel neither scales nor rotates "
                         "pictures: store it at that size, and portrait art turned anticlockwise."),
                     header->size, glass));
        }
    }

    void checkLibrary(const SetFile& file)
    {
        const auto library = readIconLibrary(file.contents, m_set.pathOf(file));
        if (!library) {
            m_found.push_back(library.error());
            checkRoom(file, {});
            return;
        }
        std::map<std::string_view, std::pair<Diagnostic, std::vector<int>>> byCode;
        std::vector<int> lost;
        for (const auto& [number, icon] : *library) {
            const auto header = inspectJpeg(icon.jpeg);
            Diagnostics faults = jpegFaults(icon.jpeg, header, codes::iconNotJpeg);
            if (header && header->isOddWidth444())
                faults.push_back(
                    {codes::iconOddWidth,
                     {},
                     Tr::tr(
                         "4:4:4 with an odd width, which real panels shred. Save it as 4:2:0.")});
            for (const Diagnostic& fault : faults) {
                byCode[fault.code.name].first = fault;
                byCode[fault.code.name].second.push_back(number);
            }
            if (!iconEntry(file.contents, number).liesWithin(roomFrom(banksOf(file).first)))
                lost.push_back(number);
        }
        for (const auto& [name, entry] : byCode) {
            const auto& [fault, numbers] = entry;
            report(fault.code == codes::jpegCorrupt ? codes::icoCorrupt : fault.code, file,
                   fill(Tr::tr("Each icon numbered %1 is %2"), toRanges(numbers), fault.message));
        }
        checkRoom(file, lost);
    }

    static std::size_t roomFrom(int bank)
    {
        return static_cast<std::size_t>(std::max(0, bankCount - bank)) * bankBytes;
    }

    void checkRoom(const SetFile& file, const std::vector<int>& lostIcons)
    {
        const BankRange banks = banksOf(file);
        if (banks.last < bankCount)
            return;
        QString message =
            fill(Tr::tr("%1 bytes from bank %2 run %3 bytes past bank 15."), file.contents.size(),
                 banks.first, file.contents.size() - roomFrom(banks.first));
        if (!lostIcons.empty())
            message += ' ' + fill(Tr::tr("Icons %1 would be lost."), toRanges(lostIcons));
        if (roleOf(file.name) == FileRole::IconLibrary && banks.first < bankCount)
            message += ' ' + fill(Tr::tr("Fit it into %1, at a lower quality: --fit does that, and "
                                         "so does the button in the studio's Problems."),
                                  toString(BankRange{banks.first, bankCount - 1}));
        else
            message += ' ' + Tr::tr("Give it a lower number.");
        report(codes::bankOverflow, file, message);
    }

    const DwinSet& m_set;
    std::optional<PanelModel> m_model;
    Diagnostics m_found;
};

} // namespace

Diagnostics checkSet(const DwinSet& set)
{
    return SetChecker(set).run();
}

Diagnostics findOverlaps(const DwinSet& set)
{
    Diagnostics overlaps;
    // The files are in order of their first bank, so the one that reaches furthest is enough.
    const SetFile* furthest = nullptr;
    for (const SetFile* file : bankFilesOf(set)) {
        if (furthest != nullptr && banksOf(*furthest).overlaps(banksOf(*file))) {
            overlaps.push_back(
                {codes::bankOverlap, set.pathOf(*file),
                 fill(Tr::tr("It takes %1, and %2 takes %3, so one overwrites the "
                             "other. Move one of them to free banks, or remove it."),
                      toString(banksOf(*file)), furthest->name, toString(banksOf(*furthest)))});
        }
        if (furthest == nullptr || banksOf(*file).last > banksOf(*furthest).last)
            furthest = file;
    }
    return overlaps;
}

bool isDamage(const Diagnostic& fault)
{
    return fault.code == codes::icoCorrupt || fault.code == codes::jpegCorrupt ||
           fault.code == codes::fontInvalid || fault.code == codes::cfgInvalid ||
           fault.code == codes::foreignPanel;
}

} // namespace t5
