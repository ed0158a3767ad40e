#include "engine/t5l/check/set_check.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/checksum_file.h"
#include "engine/t5l/formats/file_kinds.h"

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
        return Diagnostic{codes::notEmulated, path,
                          Tr::tr("It is a program for the panel's 8051 core or DWIN OS, and is not "
                                 "run. Whatever it does is missing here.")};
    case FileKind::Music:
        return Diagnostic{
            codes::notEmulated, path,
            Tr::tr("It is audio, which is not played here. It goes to the card as it is.")};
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
    constexpr std::size_t networkSwitch = 0x800;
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
    if (card.values.size() > networkSwitch + 1 && card.values[networkSwitch] == 0x5A &&
        card.values[networkSwitch + 1] == 0xA5)
        problems.push_back(
            {{codes::notEmulated, set.location,
              Tr::tr("Its power-on values switch on the network block, which is not emulated.")}});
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

class LayoutChecker {
public:
    LayoutChecker(const DwinSet& set, const Card& card, Problems& problems)
        : m_set(set), m_card(card), m_problems(problems)
    {
    }

    void run()
    {
        m_slot = displaySlot;
        for (const auto& [page, records] : m_card.displays) {
            m_page = page;
            for (const DisplayRecord& record : records)
                checkDisplay(record);
        }
        checkVariables();
        m_slot = touchSlot;
        for (const TouchControl& control : m_card.touches) {
            m_page = control.page;
            checkTouch(control);
        }
        for (const int page : m_card.pages()) {
            m_page = page;
            if (!hasPage(page))
                m_needs[m_card.config.backgroundSlot()].add(page, page);
        }
        reportNeeds();
        for (const QString& message : std::as_const(m_order))
            emitRemark(message, m_remarks[message]);
    }

private:
    struct Claim {
        VpRange range;
        int page = 0;
        bool isPointer = false;

        auto operator<=>(const Claim&) const = default;
    };

    /// Something that is said of several pages.
    struct Remark {
        DiagnosticCode code;
        int slot = 0;
        bool namesPages = true;
        std::set<int> pages = {};
    };

    /// What is wanted of one ICL file in vain.
    struct Need {
        std::set<int> images;
        std::set<int> pages;

        void add(int image, int page)
        {
            images.insert(image);
            pages.insert(page);
        }
    };

    static QString listOf(const std::set<int>& numbers)
    {
        return toRanges({numbers.begin(), numbers.end()});
    }

    [[nodiscard]] bool hasPage(int page) const
    {
        return m_card.find(m_card.config.backgroundSlot(), page) != nullptr;
    }

    /// The same message is given once, with all the pages that it is about.
    void report(DiagnosticCode code, const QString& message, bool namesPages = true)
    {
        constexpr qsizetype mostProblems = 2000;
        if (!m_remarks.contains(message) && m_order.size() < mostProblems) {
            m_order << message;
            m_remarks[message] = {code, m_slot, namesPages};
        }
        if (const auto remark = m_remarks.find(message); remark != m_remarks.end())
            remark->second.pages.insert(m_page);
    }

    void emitRemark(const QString& message, const Remark& remark)
    {
        const SetFile* file = findFile(m_set, FileKind::Data, remark.slot);
        const QString text =
            !remark.namesPages
                ? message
                : fill(remark.pages.size() == 1 ? Tr::tr("Page %1: %2") : Tr::tr("Pages %1: %2"),
                       listOf(remark.pages), message);
        m_problems.push_back(
            {{remark.code, file != nullptr ? m_set.pathOf(*file) : m_set.location, text},
             *remark.pages.begin()});
    }

    void reportNeeds()
    {
        for (const auto& [slot, need] : m_needs) {
            const bool hasPages = slot == m_card.config.backgroundSlot();
            const QString cause = fill(
                !m_card.libraries.contains(slot)
                    ? Tr::tr("The set has no ICL file %1, which should hold images %2. Add "
                             "it, unless the panel has it already.")
                : hasPages
                    ? Tr::tr("The controls need page %2, but the ICL file %1 has no such "
                             "background. Add it.")
                    : Tr::tr("The ICL file %1 lacks images that are needed here. Add these: %2."),
                slot, listOf(need.images));
            emitRemark(cause, {hasPages ? codes::missingPage : codes::missingIcon, displaySlot,
                               true, need.pages});
        }
    }

    void checkImages(const ImageUse& use)
    {
        constexpr int mostListed = 64;
        for (int id = std::min(use.first, use.last), listed = 0;
             id <= std::max(use.first, use.last) && listed < mostListed; ++id) {
            if (m_card.find(use.slot, id) == nullptr) {
                m_needs[use.slot].add(id, m_page);
                ++listed;
            }
        }
    }

    void checkLettering(const Display& display)
    {
        for (const int slot : fontsOf(display)) {
            if (!m_card.fonts.has(slot))
                report(codes::missingFont,
                       fill(Tr::tr("The set has no font %1, so it relies on the one in the panel. "
                                   "A stand-in is shown here. Add the font to be sure."),
                            slot),
                       false);
        }
        const auto* text = std::get_if<TextDisplay>(&display);
        if (text != nullptr && (text->lettering.encoding() == Encoding::Big5 ||
                                text->lettering.encoding() == Encoding::ShiftJis))
            report(codes::notEmulated, Tr::tr("Text in BIG5 or SJIS shows only its ASCII here."));
        if (text != nullptr && (text->lettering.flags & 0x10U) != 0)
            report(codes::guessLayoutFlags,
                   Tr::tr("Some texts have the flag for vertical alignment. What it does is "
                          "unconfirmed, so they are centred only if you ask for it."),
                   false);
    }

    void checkDisplay(const DisplayRecord& record)
    {
        const Display display = record.display();
        const QString title = displayTitle(record.type());
        if (std::holds_alternative<OtherControl>(display))
            report(
                codes::notEmulated,
                fill(Tr::tr("The display control \"%1\" is not emulated, and draws nothing here."),
                     title));
        for (const ImageUse& use : imagesOf(display, m_card))
            checkImages(use);
        checkLettering(display);

        const bool hasOwnLength = !std::holds_alternative<ScrollingText>(display) &&
                                  !std::holds_alternative<QrDisplay>(display) &&
                                  !std::holds_alternative<DrawingArea>(display);
        if (const auto use = variableOf(display))
            m_claims.insert(
                {{use->range.start, hasOwnLength ? use->range.words : 1}, m_page, false});
        if (const auto pointer = record.pointer())
            m_claims.insert({*pointer, m_page, true});
    }

    /// Controls may share a variable, which then starts at the same address for all of them.
    void checkVariables()
    {
        const Claim* furthest = nullptr;
        for (const Claim& claim : m_claims) {
            m_page = claim.page;
            if (furthest != nullptr && furthest->range.overlaps(claim.range) &&
                (furthest->range.start != claim.range.start ||
                 furthest->isPointer != claim.isPointer))
                report(
                    codes::variableOverlap,
                    fill(Tr::tr("The variable or description at %1 lies within that at %2 to %3, "
                                "on page %4, so writing one spoils the other. Move one of them."),
                         toString(claim.range.start), toString(furthest->range.start),
                         toString(furthest->range.start + (furthest->range.words - 1)),
                         furthest->page));
            if (furthest == nullptr || claim.range.end() > furthest->range.end())
                furthest = &claim;
        }
    }

    void checkLinks(const TouchControl& control)
    {
        std::vector<PageLink> links{control.next, control.pressedLook};
        if (const auto keypad = control.keypad(); keypad && keypad->isElsewhere == 1)
            links.push_back({keypad->page});
        else if (keypad && keypad->isElsewhere != 0)
            report(codes::notEmulated, Tr::tr("A keypad from a UIC module is not emulated."));
        if (const auto* swipe = std::get_if<PageSwipe>(&control.touch))
            links.insert(links.end(), {swipe->previous, swipe->next});
        for (const PageLink link : links) {
            if (link.page() && !hasPage(*link.page()))
                m_needs[m_card.config.backgroundSlot()].add(*link.page(), m_page);
        }
    }

    void checkTouch(const TouchControl& control)
    {
        if (std::holds_alternative<OtherControl>(control.touch))
            report(codes::notEmulated, fill(Tr::tr("The touch control \"%1\" is not emulated, and "
                                                   "only changes the page here."),
                                            control.title()));
        if (std::holds_alternative<GbkInput>(control.touch))
            report(
                codes::notEmulated,
                Tr::tr(
                    "Pinyin input is not emulated, so the GBK text input types only ASCII here."));
        checkLinks(control);

        // A swipe lets taps through, and areas that share an edge are only neighbours.
        const auto takesTaps = [](const TouchControl& each) {
            return !std::holds_alternative<PageSwipe>(each.touch) && each.area.left < 0xFF00;
        };
        for (const TouchControl& other : std::span(m_card.touches.data(), &control)) {
            const Rect shared = other.area.intersected(control.area);
            if (other.page == control.page && shared.width() > 1 && shared.height() > 1 &&
                takesTaps(other) && takesTaps(control)) {
                report(codes::touchOverlap,
                       fill(Tr::tr("The touch areas of \"%1\" at %2 and \"%3\" at %4 overlap, and "
                                   "only the first works there. Move them apart."),
                            other.title(), toString(other.area.topLeft()), control.title(),
                            toString(control.area.topLeft())));
                return;
            }
        }
    }

    const DwinSet& m_set;
    const Card& m_card;
    Problems& m_problems;
    int m_slot = 0;
    int m_page = 0;
    std::set<Claim> m_claims;
    std::map<int, Need> m_needs;
    std::map<QString, Remark> m_remarks;
    QStringList m_order;
};

} // namespace

Problems findProblems(const DwinSet& set, const DwinSet& original, const Card& card)
{
    Problems problems;
    checkFiles(set, original, card, problems);
    checkBackgrounds(set, card, problems);
    LayoutChecker(set, card, problems).run();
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
