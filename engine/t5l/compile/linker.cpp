#include "engine/t5l/compile/linker.h"

#include "engine/t5l/check/uses.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/ascii_font.h"
#include "engine/t5l/compile/card_files.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5l/compile/set_writer.h"
#include "engine/t5l/compile/touch_records.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/formats/file_kinds.h"

#include <ranges>

namespace t5::t5l {
namespace {

constexpr std::size_t mostOnAPage = 255;
/// A touch record has ten bits for its page.
constexpr int touchablePages = 1024;

PageLink linkTo(int page)
{
    return page == noPage ? PageLink() : PageLink{static_cast<std::uint16_t>(page)};
}

class Linker {
public:
    Linker(Build& build, BuiltAssets& built,
           const std::function<const EncodedKeypad&(KeypadKind)>& keypad)
        : m_build(build), m_project(build.project), m_built(built), m_keypad(keypad),
          m_font(built.catalog)
    {
    }

    void run()
    {
        m_build.own = m_free.own();
        numberPages();
        for (qsizetype screen = 0; m_project.panel.hasKnob && screen < m_project.screens.size();
             ++screen)
            m_build.knobWords[screen] = allocate(1);
        for (int index = 0; index < std::ssize(m_build.pages); ++index)
            addTouches(index);
        for (const PanelPage& page : m_build.pages)
            gatherIcons(*page.plan);
        m_writer.putBackgrounds(m_backgrounds);
        for (const Icl& icons : m_icons)
            m_iconSlots.push_back(m_writer.addIcons(icons));

        DisplayFile displays;
        for (const PanelPage& page : m_build.pages)
            displays[page.number] = recordsOf(page);
        checkRoom(displays);
        if (m_isRefused)
            return;
        m_writer.putControls(displays, m_touches, *m_numbers.rbegin());
        if (m_writer.putValues() && !m_kept.config.loadsValues())
            m_built.problems.push_back(
                {{codes::needsHost,
                  {},
                  Tr::tr("The CFG file does not have the panel load its variables at power-on, so "
                         "they start at 0. Switch that on.")},
                 {.part = CardPart::Config}});
        if (m_needsFont && !m_kept.fonts.has(0))
            m_writer.putFont(m_font.file());
        m_built.set.files = std::move(m_writer).finish();
    }

private:
    struct IconPlace {
        std::size_t file = 0;
        std::uint16_t first = 0;
    };

    void report(const PanelPage& page, ElementId element, DiagnosticCode code,
                const QString& message)
    {
        m_built.problems.push_back(
            {{code, {}, message}, {PageRef{PageRef::Kind::Screen, page.screen}, element}});
    }

    void refuse(DiagnosticCode code, const Place& place, const QString& message)
    {
        m_isRefused = true;
        m_built.problems.push_back({{code, {}, message}, place});
    }

    void checkRoom(const DisplayFile& displays)
    {
        std::size_t count = 0;
        for (const auto& [page, records] : displays)
            count += records.size();
        if (count > mostDisplayRecords || writeTouchFile(m_touches).size() > mostTouchBytes ||
            std::ranges::any_of(
                m_touches, [](const TouchControl& each) { return each.page >= touchablePages; }))
            refuse(
                codes::limitExceeded, {},
                fill(
                    Tr::tr(
                        "The design needs %1 display controls and %2 touch controls, which is more "
                        "than a T5L's files hold. Use fewer screens, or fewer things that change."),
                    count, m_touches.size()));
        if (m_lastHelperEnd > static_cast<int>(hidden))
            refuse(codes::limitExceeded, {},
                   Tr::tr("The panel's variable space has no room for all the plots and composed "
                          "texts. Use fewer of them."));
        if (m_writer.slotsLacking() > 0)
            refuse(
                codes::flashFull, {},
                fill(Tr::tr("The pages and icons take %1 KB more than the 16 MB of a T5L have room "
                            "for. Use fewer photographs, or fewer steps in gauges and sliders."),
                     m_writer.slotsLacking() * 256));
    }

    Vp allocate(int words)
    {
        const int start = m_lastHelperEnd <= static_cast<int>(hidden)
                              ? m_free.take(firstHelper, words)
                              : m_lastHelperEnd;
        m_lastHelperEnd = std::max(m_lastHelperEnd, start + words);
        return static_cast<Vp>(start);
    }

    int freeNumber()
    {
        while (m_numbers.contains(m_nextNumber) || m_backgrounds.contains(m_nextNumber))
            ++m_nextNumber;
        return *m_numbers.insert(m_nextNumber).first;
    }

    /// The backgrounds that the card has stay, since a page animation may run through them.
    void numberPages()
    {
        if (const int slot = m_kept.config.backgroundSlot(); m_kept.libraries.contains(slot))
            m_backgrounds = m_kept.libraries.at(slot);
        for (qsizetype screen = 0; screen < m_project.screens.size(); ++screen) {
            const int number = m_screenPages.emplace_back(m_project.screens.at(screen).number);
            if (number >= 0 && !m_numbers.insert(number).second)
                refuse(codes::valueInvalid, {PageRef{PageRef::Kind::Screen, screen}},
                       fill(Tr::tr("Another screen has the page number %1 too. Change it, or make "
                                   "it automatic."),
                            number));
        }
        for (std::size_t index = 0; PanelPage & page : m_build.pages) {
            const bool isFirst = index < m_screenPages.size();
            page.number =
                isFirst && m_screenPages[index] >= 0 ? m_screenPages[index] : freeNumber();
            if (isFirst)
                m_screenPages[index] = page.number;
            if (page.plan->background)
                m_backgrounds[page.number] = *page.plan->background;
            ++index;
        }
    }

    int addBackground(const PackedIcon& image)
    {
        const int number = freeNumber();
        m_backgrounds[number] = image;
        return number;
    }

    void addTouch(int page, Rect area, int next, int pressedLook, const Touch& touch)
    {
        TouchControl& added = m_touches.emplace_back(TouchControl{
            page, asRecorded(area), linkTo(next), linkTo(pressedLook), true, touch, {}});
        added.bytes = added.written();
    }

    void checkVariable(const PanelPage& page, const NativeElement& native,
                       const std::optional<VariableUse>& use)
    {
        const Variable* variable =
            findNamed(m_project.variables, native.shape.as<ControlShape>()->variable());
        if (variable != nullptr && use && !suits(*variable, *use))
            report(page, native.element, codes::familyLimit,
                   fill(Tr::tr("It takes \"%1\" for %2, which that variable is not. Change the "
                               "type or the range of either."),
                        variable->name, use->typeName()));
    }

    void refuseRecord(const PanelPage& page, ElementId element)
    {
        refuse(
            codes::elementInvalid, {PageRef{PageRef::Kind::Screen, page.screen}, element},
            Tr::tr(
                "Its code or its other bits make it a record of another kind. Change them back."));
    }

    /// The first that a finger hits wins, so the topmost comes first.
    void addNativeTouches(const PanelPage& page)
    {
        for (const NativeElement& native : std::views::reverse(page.plan->natives)) {
            const ControlShape& shape = *native.shape.as<ControlShape>();
            if (!shape.kind->isTouch)
                continue;
            Bytes file = shape.resolved(m_project, m_screenPages);
            const std::span pageWord = std::span(file).first(2);
            writeBigEndian(pageWord, (readBigEndian(pageWord) & 0xFC00U) |
                                         static_cast<unsigned>(page.number % touchablePages));
            file.insert(file.end(), 2, 0xFF);
            const TouchFile read = readTouchFile(file, {}).value_or(TouchFile());
            if (read.size() != 1 || read.front().bytes.size() != shape.record.size()) {
                refuseRecord(page, native.element);
                continue;
            }
            m_touches.emplace_back(read.front()).page = page.number;
            checkVariable(page, native, variableOf(read.front().touch));
            m_needsFont = m_needsFont || (read.front().keypad() && !m_isImported);
        }
    }

    void addNativeDisplays(const PanelPage& page, std::vector<DisplayRecord>& records)
    {
        for (const NativeElement& native : page.plan->natives) {
            const ControlShape& shape = *native.shape.as<ControlShape>();
            if (shape.kind->isTouch)
                continue;
            const DisplayRecord& record =
                records.emplace_back(DisplayRecord::read(shape.resolved(m_project, m_screenPages)));
            if (record.bytes[0] != 0x5A && record.bytes[0] != 0x5F)
                refuseRecord(page, native.element);
            checkVariable(page, native, variableOf(record.display()));
            m_needsFont = m_needsFont ||
                          (std::ranges::count(fontsOf(record.display()), 0) > 0 && !m_isImported);
        }
    }

    std::pair<int, const KeypadPage*> keypadOf(KeypadKind kind)
    {
        const EncodedKeypad& keypad = m_keypad(kind);
        if (!m_keypadPages.contains(kind)) {
            const int page = m_keypadPages[kind] = addBackground(keypad.look);
            const int pressed = addBackground(keypad.pressedLook);
            for (const auto& [area, code] : keypad.page.keys)
                addTouch(page, area, noPage, pressed, BasicTouch{code});
            m_needsFont = true;
        }
        return {m_keypadPages[kind], &keypad.page};
    }

    /// Nothing if the panel cannot carry the stop out by itself.
    std::optional<Touch> ownTouchFor(const PanelPage& page, const Key& key, const Stop& stop)
    {
        const Action& action = stop.action;
        const Variable* variable = touchedBy(stop, m_project);
        const bool isSteady = key.stop.inputs.empty();
        const bool adjusts = action.effect == Change::Effect::Adjust;
        if (variable != nullptr && adjusts &&
            (!isSteady || !action.also.isEmpty() || !action.tell.isEmpty()))
            report(page, stop.element, codes::familyLimit,
                   Tr::tr("On a T5L, a touch adjusts the variable even while this is hidden, and "
                          "neither changes others nor tells the host."));
        if (variable != nullptr && (isSteady || adjusts))
            return touchFor(stop, *variable, std::bind_front(&Linker::keypadOf, this));
        if (!isSteady)
            report(page, stop.element, codes::needsHost,
                   Tr::tr("A T5L cannot hide a touch area, so the host decides what a touch here "
                          "does. Show it always, for it to work without one."));
        else if (std::ranges::any_of(action.changes(), [](const Change& each) {
                     return each.effect != Change::Effect::None && !each.variable.isEmpty();
                 }))
            report(page, stop.element, codes::needsHost,
                   Tr::tr("By itself, a T5L either changes one number of 16 bits or tells the "
                          "host. The host makes these changes."));
        return std::nullopt;
    }

    void addTouches(int index)
    {
        const PanelPage& page = m_build.pages.at(static_cast<std::size_t>(index));
        addNativeTouches(page);
        const PagePlan& plan = *page.plan;
        if (plan.pressed && !m_pressedPages.contains(&plan))
            m_pressedPages[&plan] = addBackground(*plan.pressed);
        for (const Key& key : plan.keys) {
            const int stop = std::ranges::max(key.stop.results);
            if (stop < 0)
                continue;
            const auto own = ownTouchFor(page, key, plan.stops.at(static_cast<std::size_t>(stop)));
            if (!own)
                m_build.hostKeys.push_back({index, key.stop});
            const bool isSteady = key.stop.inputs.empty();
            addTouch(
                page.number, key.area,
                isSteady || own ? m_build.numberOf(page.links.at(static_cast<std::size_t>(stop)))
                                : noPage,
                isSteady ? m_pressedPages.at(&plan) : noPage,
                own.value_or(ReturnKey{m_build.own.press(), WordPart::Whole,
                                       static_cast<std::uint16_t>(m_build.hostKeys.size()), 0}));
        }
        if (const Rect list = plan.longList.intersected(Rect::at({}, m_project.panel.size));
            plan.parts > 1 && !list.isEmpty()) {
            const auto orNone = [this](int other) {
                return PageLink{static_cast<std::uint16_t>(m_build.numberOf(other))};
            };
            // A second, 50 pixels, an upload of the page, and the speed that published sets have.
            addTouch(page.number, list, noPage, noPage,
                     PageSwipe{orNone(page.previous), orNone(page.next),
                               static_cast<std::uint16_t>(list.top),
                               static_cast<std::uint16_t>(list.bottom), 25, 50, 1, 0x18});
        }
    }

    void gatherIcons(const PagePlan& plan)
    {
        // The guide's highest icon number is 1023.
        constexpr std::size_t mostInAFile = 1024;
        for (const Strip& strip : plan.strips) {
            const auto same = std::ranges::find_if(
                m_places, [&](const auto& each) { return *each.first == strip; });
            if (same != m_places.end()) {
                m_places[&strip] = same->second;
                continue;
            }
            if (m_icons.empty() || m_icons.back().size() + strip.size() > mostInAFile)
                m_icons.emplace_back();
            Icl& file = m_icons.back();
            m_places[&strip] = {m_icons.size() - 1, static_cast<std::uint16_t>(file.size())};
            for (const PackedIcon& icon : strip)
                file.emplace(static_cast<int>(file.size()), icon);
        }
    }

    Vp addressFor(const Control& control)
    {
        if (const auto* rule = std::get_if<Rule>(&control.source))
            return m_build.helpers.emplace_back(Helper{allocate(wordsOf(*rule)), *rule}).address;
        const auto* input = std::get_if<Input>(&control.source);
        if (input == nullptr)
            return m_build.own.animation();
        if (input->kind == Input::Kind::Variable)
            return addressOf(m_project.variables.at(input->index)).value_or(hidden);
        return input->kind == Input::Kind::Language ? m_build.own.language()
                                                    : m_build.knobWords.at(input->index);
    }

    template <class Kind>
    void complete(Kind& display, const Control& control, const PagePlan& plan)
    {
        if constexpr (requires { display.icl; }) {
            const IconPlace place = m_places.at(&plan.strips.at(*control.strip));
            display.icl = static_cast<std::uint8_t>(m_iconSlots.at(place.file));
            if constexpr (requires { display.zero; })
                display.zero = place.first;
            if constexpr (requires { display.stopIcon; })
                display.stopIcon = place.first;
            if constexpr (requires { display.last; }) {
                display.first = place.first;
                display.last = static_cast<std::uint16_t>(display.last + place.first);
            }
        }
        if constexpr (std::is_same_v<Kind, TextDisplay>) {
            const int width = m_font.widthFor(*control.face);
            display.lettering.width = static_cast<std::uint8_t>(width);
            display.lettering.height = static_cast<std::uint8_t>(2 * width);
            display.box.bottom = std::max(display.box.bottom, display.box.top + 2 * width);
            m_needsFont = true;
        }
    }

    /// A control that comes and goes has its description in the variable space, where the host
    /// hides it.
    DisplayRecord recordOf(const Control& control, const PagePlan& plan)
    {
        constexpr int descriptionWords = 16;
        Vp vp = addressFor(control);
        std::optional<Vp> pointer;
        if (auto shown = control.shownIf) {
            for (int& result : shown->results)
                result = static_cast<int>(result != 0 ? vp : hidden);
            pointer =
                m_build.helpers.emplace_back(Helper{allocate(descriptionWords), *shown}).address;
            Readings first;
            for (const auto& [screen, address] : m_build.knobWords)
                first.knobs[screen] = 0;
            vp = static_cast<Vp>(shown->resultFor(first, m_project));
        }
        Display display = control.display;
        std::visit(
            [&](auto& each) {
                if constexpr (requires { each.vp; })
                    each.vp = vp;
                complete(each, control, plan);
            },
            display);
        return DisplayRecord::of(display, pointer);
    }

    std::vector<DisplayRecord> recordsOf(const PanelPage& page)
    {
        const PagePlan& plan = *page.plan;
        const auto [records, isNew] = m_records.try_emplace(&plan);
        if (!isNew)
            return records->second;
        for (const Control& control : plan.controls) {
            records->second.push_back(recordOf(control, plan));
            if (control.face && m_kept.fonts.has(0))
                report(page, control.element, codes::familyNote,
                       Tr::tr("It is set in the 0# font that the card has."));
        }
        addNativeDisplays(page, records->second);
        if (records->second.size() > mostOnAPage)
            refuse(codes::limitExceeded, {PageRef{PageRef::Kind::Screen, page.screen}},
                   fill(Tr::tr("It needs %1 display controls, and a page of a T5L holds 255. Move "
                               "some of what changes to another screen."),
                        records->second.size()));
        return records->second;
    }

    Build& m_build;
    const Project& m_project;
    BuiltAssets& m_built;
    const std::function<const EncodedKeypad&(KeypadKind)>& m_keypad;
    AsciiFont m_font;
    bool m_needsFont = false;
    bool m_isRefused = false;
    const Card& m_kept = *m_build.pixels.kept;
    bool m_isImported = isImported(m_project);
    SetWriter m_writer{m_build};
    FreeWords m_free{m_project};
    int m_lastHelperEnd = 0;
    /// Those of the pages so far, and that of each screen.
    std::set<int> m_numbers;
    std::vector<int> m_screenPages;
    int m_nextNumber = 0;
    Icl m_backgrounds;
    std::map<const PagePlan*, int> m_pressedPages;
    std::map<KeypadKind, int> m_keypadPages;
    std::vector<Icl> m_icons;
    std::vector<int> m_iconSlots;
    std::map<const Strip*, IconPlace> m_places;
    std::map<const PagePlan*, std::vector<DisplayRecord>> m_records;
    TouchFile m_touches;
};

} // namespace

void link(Build& build, BuiltAssets& built,
          const std::function<const EncodedKeypad&(KeypadKind)>& keypad)
{
    Linker(build, built, keypad).run();
}

} // namespace t5::t5l
