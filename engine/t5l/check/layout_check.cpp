#include "engine/t5l/check/layout_check.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/file_kinds.h"

namespace t5::t5l {
namespace {

class LayoutChecker {
public:
    LayoutChecker(const DwinSet& set, const Card& card, std::vector<SetProblem>& problems)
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

    void reportGuess(const QString& title)
    {
        report(codes::guessControl,
               fill(Tr::tr("The control \"%1\" is known only from guides, so a panel may treat it "
                           "otherwise than it is shown here."),
                    title));
    }

    void checkDisplay(const DisplayRecord& record)
    {
        constexpr std::array guessedDisplays{PanningIcon::type, BatchIcons::type, ValueWheel::type,
                                             Roller::type,      TextTable::type,  AreaScroll::type,
                                             DataTransfer::type};
        const Display display = record.display();
        const QString title = displayTitle(record.type());
        const auto* roller = std::get_if<Roller>(&display);
        if (std::holds_alternative<OtherControl>(display) ||
            std::holds_alternative<GtfText>(display) || std::holds_alternative<Video>(display) ||
            (roller != nullptr && !roller->showsWord()))
            report(
                codes::notEmulated,
                fill(Tr::tr("The display control \"%1\" is not emulated, and draws nothing here."),
                     title));
        else if (contains(guessedDisplays, std::array{record.type()}))
            reportGuess(title);
        for (const ImageUse& use : imagesOf(display, m_card.config.backgroundSlot()))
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
        if (contains(std::array{ClockInput::type, RelativeSwipe::type, IconSwipe::type},
                     std::array{control.type().value_or(0xFF)}))
            reportGuess(control.title());
        if (std::holds_alternative<OtherControl>(control.touch) ||
            std::holds_alternative<Parameters>(control.touch))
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
    std::vector<SetProblem>& m_problems;
    int m_slot = 0;
    int m_page = 0;
    std::set<Claim> m_claims;
    std::map<int, Need> m_needs;
    std::map<QString, Remark> m_remarks;
    QStringList m_order;
};

} // namespace

void checkLayout(const DwinSet& set, const Card& card, std::vector<SetProblem>& problems)
{
    LayoutChecker(set, card, problems).run();
}

} // namespace t5::t5l
