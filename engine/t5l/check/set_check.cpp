#include "engine/t5l/check/set_check.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/check/layout_check.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/checksum_file.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/formats/network.h"
#include "engine/t5l/formats/program.h"

namespace t5::t5l {
namespace {

using Problems = std::vector<SetProblem>;

std::optional<BankRange> sharedSlots(const SetFile& a, const SetFile& b)
{
    const auto first = slotsOf(a.name, a.contents.size());
    const auto second = slotsOf(b.name, b.contents.size());
    if (!first || !second || !first->overlaps(*second))
        return std::nullopt;
    return BankRange{std::max(first->first, second->first), std::min(first->last, second->last)};
}

/// Which file the panel loads last is not known, so either one can lose.
QString lossOf(const SetFile& file, const SetFile& other)
{
    const auto startOf = [](const SetFile& each) {
        return static_cast<std::size_t>(leadingNumber(each.name).value_or(0)) * slotBytes;
    };
    const std::vector<int> ids =
        kindOf(file.name) != FileKind::Images
            ? std::vector<int>()
            : imagesWithin(file.contents, std::max(startOf(other), startOf(file)) - startOf(file),
                           startOf(other) + std::max<std::size_t>(other.contents.size(), 1) -
                               startOf(file));
    return ids.empty()
               ? QString()
               : fill(Tr::tr("Images %1 of %2 can be spoilt."), toRanges(ids), file.name) + ' ';
}

bool cameWith(const DwinSet& original, const SetFile& a, const SetFile& b, BankRange shared)
{
    const auto first = std::ranges::find(original.files, a.name, &SetFile::name);
    const auto second = std::ranges::find(original.files, b.name, &SetFile::name);
    return first != original.files.end() && second != original.files.end() &&
           sharedSlots(*first, *second).value_or(BankRange{0, -1}).last >= shared.last;
}

void checkSlots(const DwinSet& set, const DwinSet& original, const SetFile& file,
                Problems& problems)
{
    constexpr std::size_t mostListed = 200;
    const auto range = slotsOf(file.name, file.contents.size());
    if (!range)
        return;
    if (range->last >= slotCount)
        problems.push_back({{codes::slotOverflow, set.pathOf(file),
                             fill(Tr::tr("It reaches slot %1, and 16 MB of flash end at slot 63. "
                                         "Give it a lower number, unless the panel has more."),
                                  range->last)}});
    for (const SetFile& other : std::span(set.files.data(), &file)) {
        const auto shared = sharedSlots(file, other);
        if (!shared)
            continue;
        const bool isOld = cameWith(original, file, other, *shared);
        if (!isOld || problems.size() < mostListed)
            problems.push_back(
                {{isOld ? codes::oldSlotOverlap : codes::slotOverlap, set.pathOf(file),
                  fill(Tr::tr("It shares slot %1 with %2, so one spoils the other. %3Renumber or "
                              "remove one of them."),
                       shared->first, other.name, lossOf(file, other) + lossOf(other, file))}});
    }
}

std::optional<Diagnostic> remarkOnProgram(const DwinSet& set, const SetFile& file)
{
    if (const auto reason = whyNotRun(file.name, file.contents))
        return Diagnostic{codes::programNotRun, set.pathOf(file), *reason};
    // An 8051 program takes the place of the firmware that runs byte code.
    const auto rank = [](const SetFile& each) {
        const bool runs =
            kindOf(each.name) == FileKind::Program && !whyNotRun(each.name, each.contents);
        return !runs ? 2 : isByteCode(each.name) ? 1 : 0;
    };
    const SetFile& running = *std::ranges::min_element(set.files, {}, rank);
    if (&running == &file)
        return std::nullopt;
    return Diagnostic{
        codes::programNotRun, set.pathOf(file),
        fill(Tr::tr("A panel runs one program, and here that is %1. Keep only the one "
                    "that you mean."),
             running.name)};
}

void checkNetwork(const DwinSet& set, const Card& card, Problems& problems)
{
    const NetworkBlock network(card.values);
    QStringList faults = network.faults();
    const std::vector<Vp> buffers = network.upgradeBuffers();
    for (const SetVariable& variable :
         buffers.empty() ? std::vector<SetVariable>() : variablesOf(card)) {
        if (variable.use.range.overlaps(
                {buffers.back(), NetworkBlock::bufferWords * static_cast<int>(buffers.size())})) {
            faults << fill(Tr::tr("The buffers of the remote upgrade lie over the variable %1, "
                                  "which an upgrade would spoil. Move them, or take fewer."),
                           toString(variable.use.range.start));
            break;
        }
    }
    const SetFile* file = findFile(set, FileKind::Data, card.config.valuesSlot());
    for (const QString& fault : std::as_const(faults))
        problems.push_back(
            {{codes::networkInvalid, file != nullptr ? set.pathOf(*file) : set.location, fault}});
}

std::optional<Diagnostic> remarkOn(const DwinSet& set, const SetFile& file)
{
    const QString path = set.pathOf(file);
    switch (kindOf(file.name)) {
    case FileKind::Images:
        return checksumFault(file.contents, path);
    case FileKind::Config:
        if (const SetFile* first = findFile(set, FileKind::Config); first != &file)
            return Diagnostic{codes::strayFile, path,
                              fill(Tr::tr("It is a second CFG file, and %1 is the one that is "
                                          "emulated. Keep only the one for your panel."),
                                   first->name)};
        break;
    case FileKind::Checksums: {
        DwinSet renewed = set;
        addChecksumFile(renewed);
        if (findFile(renewed, FileKind::Checksums)->contents != file.contents)
            return Diagnostic{
                codes::guessCrcFile, path,
                Tr::tr("It is not what T5 Studio works out for these files, by a rule "
                       "that is a guess. If they have changed, renew or remove it.")};
        break;
    }
    case FileKind::Program:
        return remarkOnProgram(set, file);
    case FileKind::Music:
        if (const auto sounds = readWae(file.contents, path); !sounds)
            return Diagnostic{codes::waeOfASet, path, sounds.error().message};
        return soundChecksumFault(file.contents, path);
    case FileKind::Module:
        return Diagnostic{codes::notEmulated, path,
                          Tr::tr("It is a UIC module or a GTF font, which is not shown here. It "
                                 "goes to the card as it is.")};
    case FileKind::Unknown:
        return Diagnostic{
            codes::unknownFile, path,
            Tr::tr("Whether the panel loads it is not known. It goes to the card as it is.")};
    case FileKind::Kernel:
        return Diagnostic{
            codes::kernelFile, path,
            Tr::tr("It replaces the panel's own firmware. Leave it out unless you mean to.")};
    default:
        break;
    }
    return std::nullopt;
}

void checkFiles(const DwinSet& set, const DwinSet& original, const Card& card, Problems& problems)
{

    QStringList strays;
    for (const SetFile& file : set.files) {
        checkSlots(set, original, file, problems);
        if (const auto remark = remarkOn(set, file))
            problems.push_back({*remark});
        if (kindOf(file.name) == FileKind::Stray)
            strays << file.name;
    }
    if (!strays.isEmpty())
        problems.push_back(
            {{codes::strayFile, set.location,
              fill(
                  Tr::tr("The panel does not load these files, and an export leaves them out: %1."),
                  strays.mid(0, 24).join(", "))}});
    checkNetwork(set, card, problems);
}

void checkBackgrounds(const DwinSet& set, const Card& card, Problems& problems)
{
    const int slot = card.config.backgroundSlot();
    const SetFile* file = findFile(set, FileKind::Images, slot);
    if (file == nullptr)
        return;
    if (findFile(set, FileKind::Config) == nullptr && slot != Config().backgroundSlot())
        problems.push_back({{codes::guessBackgrounds, set.pathOf(*file),
                             Tr::tr("The set has no CFG file, so the pages' backgrounds are taken "
                                    "from here. The panel's own settings must agree.")}});
    std::vector<int> others;
    for (const auto& [page, image] : card.libraries.at(slot)) {
        if (image.size != card.screenSize())
            others.push_back(page);
    }
    if (!others.empty())
        problems.push_back({{codes::pageSize, set.pathOf(*file),
                             fill(Tr::tr("Most backgrounds are %1, and these are not: %2. Give "
                                         "them that size, if they are shown as pages."),
                                  card.screenSize(), toRanges(others))},
                            others.front()});
}

/// Of a set that cannot be read as a whole.
Diagnostics damageIn(const DwinSet& set)
{
    const SetFile* config = findFile(set, FileKind::Config);
    const bool hasConfig = config != nullptr && Config::read(config->contents, {});
    Diagnostics faults;
    for (const SetFile& file : set.files) {
        DwinSet alone{set.location, {file}};
        // It says which file has the power-on values.
        if (hasConfig)
            alone.files.insert(alone.files.begin(), *config);
        if (const auto card = Card::read(alone); !card)
            faults.push_back(card.error());
        else if (const auto remark = remarkOn(set, file); remark && remark->isError())
            faults.push_back(*remark);
    }
    return faults;
}

} // namespace

Problems findProblems(const DwinSet& set, const DwinSet& original, const Card& card)
{
    Problems problems;
    checkFiles(set, original, card, problems);
    checkBackgrounds(set, card, problems);
    checkLayout(set, card, problems);
    std::ranges::stable_sort(problems, std::greater(), [](const SetProblem& problem) {
        return problem.diagnostic.code.severity;
    });
    return problems;
}

Diagnostics checkSet(const DwinSet& set)
{
    const auto card = Card::read(set);
    if (!card)
        return damageIn(set);
    Diagnostics diagnostics;
    for (SetProblem& problem : findProblems(set, set, **card))
        diagnostics.push_back(std::move(problem.diagnostic));
    return diagnostics;
}

} // namespace t5::t5l
