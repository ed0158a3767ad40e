#include "engine/t5l/host/upload.h"

#include "engine/files/file_names.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/formats/values.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {
namespace {

using system::flashBlockBytes;

/// A block waits here for the flash. The reset puts right what was there.
constexpr Vp blockBuffer{0x8000};

std::size_t unitsFor(std::size_t bytes, std::size_t unit)
{
    return (bytes + unit - 1) / unit;
}

/// A file's share of one slot, with FF up to a whole block, as erased flash has it.
struct SlotImage {
    int slot = 0;
    Bytes bytes;
    /// Up to the end of the last unit that the file reaches.
    std::size_t checkedBytes = 0;

    [[nodiscard]] std::size_t blocks() const { return bytes.size() / flashBlockBytes; }
};

std::vector<SlotImage> slotImagesOf(const SetFile& file)
{
    std::vector<SlotImage> images;
    for (std::size_t done = 0; done < file.contents.size(); done += slotBytes) {
        const ByteView part =
            ByteView(file.contents).subspan(done, std::min(slotBytes, file.contents.size() - done));
        SlotImage& image = images.emplace_back(
            SlotImage{leadingNumber(file.name).value_or(0) + static_cast<int>(done / slotBytes),
                      {part.begin(), part.end()},
                      unitsFor(part.size(), system::checkedUnitBytes) * system::checkedUnitBytes});
        image.bytes.resize(unitsFor(part.size(), flashBlockBytes) * flashBlockBytes, 0xFF);
    }
    return images;
}

/// The panel sums a slot only from its start. Nothing if it does not.
Result<std::optional<bool>> hasBlocks(Link& link, const SlotImage& image, std::size_t count)
{
    const ByteView start =
        ByteView(image.bytes).first(std::min(image.checkedBytes, count * flashBlockBytes));
    const auto isDone = link.request(
        system::memoryCheck,
        wordBytes(
            {0x5A00, image.slot << 8 | static_cast<int>(start.size() / system::checkedUnitBytes)}));
    if (!isDone || !*isDone)
        return isDone.map([](bool) { return std::optional<bool>(); });
    // The guide does not say which byte comes first.
    return link.read(system::memoryCheck + 1, 1)
        .map([own = wordBytes({crc16(start)})](const Bytes& sum) {
            return std::optional(std::ranges::is_permutation(sum, own));
        });
}

class Uploader {
public:
    Uploader(Link& link, const UploadOptions& options, Progress& progress)
        : m_link(link), m_options(options), m_progress(progress)
    {
    }

    UploadOutcome run(const std::vector<SetFile>& files) &&
    {
        for (const SetFile& file : files)
            m_total += static_cast<int>(unitsFor(file.contents.size(), flashBlockBytes));
        for (const SetFile& file : files) {
            m_isAnnounced = false;
            for (const SlotImage& image : slotImagesOf(file)) {
                if (const auto done = update(file, image); !done) {
                    m_outcome.diagnostics.push_back(done.error());
                    return std::move(m_outcome);
                }
            }
        }
        if (!m_trustsSums)
            m_outcome.diagnostics.push_back(
                {codes::portUnconfirmed, m_link.settings().name,
                 Tr::tr("The panel's checksums of its flash are missing or not as expected, so the "
                        "blocks were read back only before they were stored. If the pages look "
                        "wrong, load an SD card.")});
        m_link.reset();
        return std::move(m_outcome);
    }

private:
    Result<bool> has(const SlotImage& image, std::size_t count)
    {
        if (!m_trustsSums)
            return false;
        return hasBlocks(m_link, image, count).map([this](std::optional<bool> isThere) {
            m_trustsSums = isThere.has_value();
            return isThere.value_or(false);
        });
    }

    Result<> update(const SetFile& file, const SlotImage& image)
    {
        for (std::size_t block = 0; block < image.blocks(); ++block) {
            if (!m_progress.reach(m_outcome.written + m_outcome.skipped, m_total))
                return cancelled(m_link.settings().name);
            const auto hasAll =
                block == 0 && !m_options.sendsAll ? has(image, image.blocks()) : false;
            const auto isThere = hasAll.and_then([&](bool isWhole) {
                return isWhole || m_options.sendsAll ? isWhole : has(image, block + 1);
            });
            if (!isThere)
                return Failure(isThere.error());
            if (*isThere) {
                m_outcome.skipped += *hasAll ? static_cast<int>(image.blocks()) : 1;
                block = *hasAll ? image.blocks() : block;
                continue;
            }
            if (!std::exchange(m_isAnnounced, true) && m_options.onFile)
                m_options.onFile(file);
            if (auto stored = store(image, block); !stored)
                return stored;
            ++m_outcome.written;
        }
        return {};
    }

    /// Reading back doubles the time, so it waits until a checksum has been wrong.
    Result<> store(const SlotImage& image, std::size_t block)
    {
        constexpr int tries = 4;
        const ByteView data =
            ByteView(image.bytes).subspan(block * flashBlockBytes, flashBlockBytes);
        for (int tried = 0; tried < tries; ++tried) {
            const bool readsBack = tried > 0 || !m_trustsSums;
            const auto hasArrived = m_link.write(blockBuffer, data).and_then([&]() -> Result<bool> {
                return readsBack ? m_link.read(blockBuffer, flashBlockBytes / 2)
                                       .map([&](const Bytes& back) {
                                           return std::ranges::equal(back, data);
                                       })
                                 : true;
            });
            if (hasArrived && !*hasArrived)
                continue;
            const auto isRight =
                hasArrived.and_then([&](bool) { return commit(image.slot, block); }).and_then([&] {
                    return has(image, block + 1);
                });
            if (!isRight)
                return Failure(isRight.error());
            if (*isRight || readsBack) {
                m_trustsSums = *isRight;
                return {};
            }
        }
        return fail(codes::portCrc, m_link.settings().name,
                    Tr::tr("A block arrives damaged again and again. Shorten the wires, or lower "
                           "the baud rate."));
    }

    Result<> commit(int slot, std::size_t block)
    {
        constexpr int pauseMilliseconds = 20;
        const int number =
            slot * static_cast<int>(slotBytes / flashBlockBytes) + static_cast<int>(block);
        return m_link
            .request(
                system::externalFlash,
                wordBytes({0x5A02, number, static_cast<int>(blockBuffer), pauseMilliseconds, 0, 0}))
            .and_then([this](bool isDone) -> Result<> {
                if (isDone)
                    return {};
                return fail(codes::portSilent, m_link.settings().name,
                            Tr::tr("The panel does not write its flash when asked to. Its kernel "
                                   "may be too old; load an SD card."));
            });
    }

    Link& m_link;
    const UploadOptions& m_options;
    Progress& m_progress;
    UploadOutcome m_outcome;
    int m_total = 0;
    bool m_trustsSums = true;
    bool m_isAnnounced = false;
};

bool isUploadable(const SetFile& file)
{
    return slotsOf(file.name, file.contents.size()).value_or(BankRange{0, slotCount}).last <
           slotCount;
}

} // namespace

std::vector<SetFile> uploadableFiles(const DwinSet& set)
{
    std::vector<SetFile> files;
    std::ranges::copy_if(set.files, std::back_inserter(files), isUploadable);
    // So that one that runs into the next does not spoil that.
    std::ranges::stable_sort(files, {},
                             [](const SetFile& file) { return leadingNumber(file.name); });
    return files;
}

std::optional<Diagnostic> cardOnlyFiles(const DwinSet& set, const QString& name)
{
    QStringList names;
    for (const SetFile& file : set.files) {
        if (!isUploadable(file) && setRules().loads(file.name))
            names << file.name;
    }
    if (names.isEmpty())
        return std::nullopt;
    return Diagnostic{codes::otherFiles, name,
                      fill(Tr::tr("These reach a T5L only by SD card: %1."), names.join(", "))};
}

Duration uploadTime(const std::vector<SetFile>& files, int baud)
{
    std::size_t blocks = 0;
    for (const SetFile& file : files)
        blocks += unitsFor(file.contents.size(), flashBlockBytes);
    // Headers and confirmations add a tenth.
    return transferTime(blocks * flashBlockBytes * 11 / 10, baud);
}

Result<std::optional<bool>> hasFile(Link& link, const SetFile& file)
{
    for (const SlotImage& image : slotImagesOf(file)) {
        if (auto isThere = hasBlocks(link, image, image.blocks());
            !isThere || !isThere->value_or(false))
            return isThere;
    }
    return true;
}

QString UploadOutcome::summary() const
{
    const QString counts =
        fill(Tr::tr("Blocks of 32 KB written: %1. Already there: %2."), written, skipped);
    return counts + ' ' +
           (hasErrors(diagnostics)
                ? Tr::tr("The panel may show nonsense until the upload is complete.")
                : Tr::tr("The panel was reset."));
}

UploadOutcome upload(Link& link, const std::vector<SetFile>& files, const UploadOptions& options,
                     Progress& progress)
{
    return Uploader(link, options, progress).run(files);
}

} // namespace t5::t5l
