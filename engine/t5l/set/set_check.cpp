#include "engine/t5l/set/set_check.h"

#include "engine/support/number_ranges.h"
#include "engine/support/tr.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/set/checksum_file.h"
#include "engine/t5l/set/file_kinds.h"
#include "engine/t5l/set/uses.h"

namespace t5::t5l {
namespace {

using Problems = std::vector<SetProblem>;

void checkSlots(const DwinSet& set, const SetFile& file, Problems& problems)
{
    const auto range = slotsOf(file.name, file.contents.size());
    if (!range)
        return;
    if (range->last >= slotCount)
        problems.push_back({{codes::slotOverflow, set.pathOf(file),
                             fill(Tr::tr("It reaches slot %1, and 16 MB of flash end at slot 63. "
                                         "Give it a lower number, unless the panel has more."),
                                  range->last)}});
    for (const SetFile& other : std::span(set.files.data(), &file)) {
        if (const auto taken = slotsOf(other.name, other.contents.size());
            taken && taken->overlaps(*range)) {
            problems.push_back({{codes::slotOverlap, set.pathOf(file),
                                 fill(Tr::tr("It shares slot %1 with %2, so one spoils the other. "
                                             "Renumber or remove one of them."),
                                      std::max(range->first, taken->first), other.name)}});
            return;
        }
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
    case FileKind::Kernel:
        return Diagnostic{
            codes::kernelFile, path,
            Tr::tr("It replaces the panel's own firmware. Leave it out unless you mean to.")};
    default:
        break;
    }
    return std::nullopt;
}

void checkFiles(const DwinSet& set, const Card& card, Problems& problems)
{
    constexpr std::size_t networkSwitch = 0x800;
    QStringList strays;
    for (const SetFile& file : set.files) {
        checkSlots(set, file, problems);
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
                report(codes::missingPage, fill(Tr::tr("It has controls, but no background in the "
                                                       "ICL file %1. Add that image."),
                                                m_card.config.backgroundSlot()));
        }
    }

private:
    struct Claim {
        VpRange range;
        int page = 0;
        bool isPointer = false;

        auto operator<=>(const Claim&) const = default;
    };

    [[nodiscard]] bool hasPage(int page) const
    {
        return m_card.find(m_card.config.backgroundSlot(), page) != nullptr;
    }

    /// The same message is given once for a page, or once in all.
    void report(DiagnosticCode code, const QString& message, bool isOfPage = true)
    {
        constexpr std::size_t mostProblems = 2000;
        const QString text = isOfPage ? fill(Tr::tr("Page %1: %2"), m_page, message) : message;
        const SetFile* file = findFile(m_set, FileKind::Data, m_slot);
        if (m_seen.size() < mostProblems && m_seen.insert(text).second)
            m_problems.push_back(
                {{code, file != nullptr ? m_set.pathOf(*file) : m_set.location, text}, m_page});
    }

    void checkImages(const ImageUse& use, const QString& title)
    {
        constexpr std::size_t mostListed = 64;
        std::vector<int> missing;
        for (int id = std::min(use.first, use.last);
             id <= std::max(use.first, use.last) && missing.size() < mostListed; ++id) {
            if (m_card.find(use.slot, id) == nullptr)
                missing.push_back(id);
        }
        if (!missing.empty())
            report(codes::missingIcon, fill(Tr::tr("The control \"%1\" needs what the ICL file %3 "
                                                   "lacks. Add these images: %2."),
                                            title, toRanges(missing), use.slot));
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
        const auto* number = std::get_if<NumberDisplay>(&display);
        const auto* digits = std::get_if<IconDigits>(&display);
        if (text != nullptr && (text->lettering.encoding() == Encoding::Big5 ||
                                text->lettering.encoding() == Encoding::ShiftJis))
            report(codes::notEmulated, Tr::tr("Text in BIG5 or SJIS shows only its ASCII here."));
        if ((text != nullptr && text->lettering.flags >= 0x10) ||
            (number != nullptr && number->flags >= 0x80) ||
            (digits != nullptr && (digits->flags & 3U) == 2))
            report(codes::guessLayoutFlags,
                   Tr::tr("Some texts or numbers have flags that are said to mean alignment or "
                          "proportional spacing. That is unconfirmed, so they count only if you "
                          "ask for it."),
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
            checkImages(use, title);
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
                report(codes::missingPage,
                       fill(Tr::tr("The control \"%1\" at %2 needs page %3, which has no "
                                   "background. Add it, or change the control."),
                            control.title(), toString(control.area.topLeft()), *link.page()));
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
    std::set<QString> m_seen;
};

} // namespace

Problems findProblems(const DwinSet& set, const Card& card)
{
    Problems problems;
    checkFiles(set, card, problems);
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
    for (SetProblem& problem : findProblems(set, **card))
        diagnostics.push_back(std::move(problem.diagnostic));
    return diagnostics;
}

} // namespace t5::t5l
