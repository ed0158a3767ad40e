#include "engine/t5l/compile/linker.h"

#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/ascii_font.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5l/compile/touch_records.h"
#include "engine/t5l/formats/file_kinds.h"

namespace t5::t5l {
namespace {

/// The factory's, so that the set shows even without its CFG file.
constexpr int backgroundSlot = 32;
/// From here to the backgrounds, the slots are free for icons.
constexpr int firstSpareSlot = 23;
constexpr std::size_t mostOnAPage = 255;

PageLink linkTo(int page)
{
    return page == noPage ? PageLink() : PageLink{static_cast<std::uint16_t>(page)};
}

/// It ends before the settings of the glass and of the touch panel, which it so cannot spoil.
Bytes configFor(const PanelSettings& panel)
{
    constexpr std::size_t safeBytes = 16;
    Bytes bytes = Config().bytes();
    bytes.resize(safeBytes);
    bytes[0x05] |=
        static_cast<std::uint8_t>(static_cast<int>(panel.rotation) | (panel.crc ? 0x80 : 0));
    writeBigEndian(
        std::span(bytes).subspan(0x0A, 2),
        static_cast<std::uint64_t>(std::max(1, (Config::baudClock + panel.baud / 2) / panel.baud)));
    bytes[0x0C] = static_cast<std::uint8_t>((panel.backlight * 100 + 127) / 255);
    return bytes;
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
        for (int number = 0; const PanelPage& page : m_build.pages)
            m_backgrounds[number++] = page.plan->background;
        for (qsizetype screen = 0; m_project.panel.hasKnob && screen < m_project.screens.size();
             ++screen)
            m_build.knobWords[screen] = allocate(1);
        for (int number = 0; number < std::ssize(m_build.pages); ++number)
            addTouches(number);
        for (const PanelPage& page : m_build.pages)
            gatherIcons(*page.plan);
        addImageFiles();
        DisplayFile displays;
        std::size_t count = 0;
        for (int number = 0; const PanelPage& page : m_build.pages) {
            displays[number] = recordsOf(page);
            count += displays[number++].size();
        }
        const Bytes touches = writeTouchFile(m_touches);
        if (count > mostDisplayRecords || touches.size() > mostTouchBytes ||
            m_backgrounds.size() > 1024)
            refuse(
                codes::limitExceeded, {},
                fill(
                    Tr::tr(
                        "The design needs %1 display controls and %2 touch controls, which is more "
                        "than a T5L's files hold. Use fewer screens, or fewer things that change."),
                    count, m_touches.size()));
        if (m_nextHelper > static_cast<int>(hidden))
            refuse(codes::limitExceeded, {},
                   Tr::tr("The panel's variable space has no room for all the plots and composed "
                          "texts. Use fewer of them."));
        if (m_isRefused)
            return;
        m_files.push_back({"13TouchFile.bin", touches});
        m_files.push_back(
            {"14ShowFile.bin", writeDisplayFile(displays, m_backgrounds.rbegin()->first)});
        m_files.push_back({"22_Config.bin", powerOnValues()});
        if (m_needsFont)
            m_files.push_back({"0_DWIN_ASC.HZK", m_font.file()});
        if (m_project.config.isShipped)
            m_files.push_back({"T5LCFG.CFG", configFor(m_project.panel)});
        std::ranges::sort(m_files, {}, &SetFile::name);
        m_built.set.files = std::move(m_files);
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

    /// What has 32 bits must start on an even address.
    Vp allocate(int words)
    {
        m_nextHelper += words > 1 ? m_nextHelper % 2 : 0;
        return static_cast<Vp>(std::exchange(m_nextHelper, m_nextHelper + words));
    }

    int addBackground(const PackedIcon& image)
    {
        m_backgrounds[static_cast<int>(m_backgrounds.size())] = image;
        return m_backgrounds.rbegin()->first;
    }

    /// The records give the first column and row past an area.
    void addTouch(int page, Rect area, int next, int pressedLook, const Touch& touch)
    {
        m_touches.push_back({page,
                             {area.left, area.top, area.right + 1, area.bottom + 1},
                             linkTo(next),
                             linkTo(pressedLook),
                             true,
                             touch,
                             {}});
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

    void addTouches(int number)
    {
        const PanelPage& page = m_build.pages.at(static_cast<std::size_t>(number));
        const PagePlan& plan = *page.plan;
        if (plan.pressed && !m_pressedPages.contains(&plan))
            m_pressedPages[&plan] = addBackground(*plan.pressed);
        for (const Key& key : plan.keys) {
            const int stop = std::ranges::max(key.stop.results);
            if (stop < 0)
                continue;
            const auto own = ownTouchFor(page, key, plan.stops.at(static_cast<std::size_t>(stop)));
            if (!own)
                m_build.hostKeys.push_back({number, key.stop});
            const bool isSteady = key.stop.inputs.empty();
            addTouch(
                number, key.area,
                isSteady || own ? page.links.at(static_cast<std::size_t>(stop)) : noPage,
                isSteady ? m_pressedPages.at(&plan) : noPage,
                own.value_or(ReturnKey{pressWord, WordPart::Whole,
                                       static_cast<std::uint16_t>(m_build.hostKeys.size()), 0}));
        }
        if (const Rect list = plan.longList.intersected(Rect::at({}, m_project.panel.size));
            plan.parts > 1 && !list.isEmpty()) {
            const auto orNone = [](int other) {
                return PageLink{static_cast<std::uint16_t>(other)};
            };
            // A second, 50 pixels, an upload of the page, and the speed that published sets have.
            addTouch(number, list, noPage, noPage,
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

    void addImageFiles()
    {
        const auto slotsFor = [](const Bytes& file) {
            return static_cast<int>((file.size() + slotBytes - 1) / slotBytes);
        };
        m_files.push_back({fill("%1.icl", backgroundSlot), writeIcl(m_backgrounds)});
        int spare = firstSpareSlot;
        int next = backgroundSlot + slotsFor(m_files.back().contents);
        for (const Icl& icons : m_icons) {
            Bytes file = writeIcl(icons);
            int& slot =
                next + slotsFor(file) > slotCount && spare + slotsFor(file) <= backgroundSlot
                    ? spare
                    : next;
            m_iconSlots.push_back(std::exchange(slot, slot + slotsFor(file)));
            m_files.push_back({fill("%1.icl", m_iconSlots.back()), std::move(file)});
        }
        if (next > slotCount)
            refuse(
                codes::flashFull, {},
                fill(Tr::tr("The pages and icons take %1 KB more than the 16 MB of a T5L have room "
                            "for. Use fewer photographs, or fewer steps in gauges and sliders."),
                     (next - slotCount) * 256));
    }

    Vp addressFor(const Control& control)
    {
        if (const auto* rule = std::get_if<Rule>(&control.source))
            return m_build.helpers.emplace_back(Helper{allocate(wordsOf(*rule)), *rule}).address;
        const auto* input = std::get_if<Input>(&control.source);
        if (input == nullptr)
            return animationWord;
        if (input->kind == Input::Kind::Variable)
            return addressOf(m_project.variables.at(input->index)).value_or(hidden);
        return input->kind == Input::Kind::Language ? languageWord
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
        for (const Control& control : isNew ? std::span(plan.controls) : std::span<const Control>())
            records->second.push_back(recordOf(control, plan));
        if (isNew && plan.controls.size() > mostOnAPage)
            refuse(codes::limitExceeded, {PageRef{PageRef::Kind::Screen, page.screen}},
                   fill(Tr::tr("It needs %1 display controls, and a page of a T5L holds 255. Move "
                               "some of what changes to another screen."),
                        plan.controls.size()));
        return records->second;
    }

    [[nodiscard]] Bytes powerOnValues() const
    {
        // The DGUS tool adds four bytes.
        Bytes file(Ram::size + 4);
        for (const auto& [address, bytes] : writesFor(m_build, {}))
            std::copy_n(bytes.begin(),
                        std::min(bytes.size(), file.size() - 2 * static_cast<std::size_t>(address)),
                        file.begin() + 2 * static_cast<std::ptrdiff_t>(address));
        return file;
    }

    Build& m_build;
    const Project& m_project;
    BuiltAssets& m_built;
    const std::function<const EncodedKeypad&(KeypadKind)>& m_keypad;
    AsciiFont m_font;
    bool m_needsFont = false;
    bool m_isRefused = false;
    int m_nextHelper = static_cast<int>(firstHelper);
    Icl m_backgrounds;
    std::map<const PagePlan*, int> m_pressedPages;
    std::map<KeypadKind, int> m_keypadPages;
    std::vector<Icl> m_icons;
    std::vector<int> m_iconSlots;
    std::map<const Strip*, IconPlace> m_places;
    std::map<const PagePlan*, std::vector<DisplayRecord>> m_records;
    TouchFile m_touches;
    std::vector<SetFile> m_files;
};

} // namespace

void link(Build& build, BuiltAssets& built,
          const std::function<const EncodedKeypad&(KeypadKind)>& keypad)
{
    Linker(build, built, keypad).run();
}

} // namespace t5::t5l
