#include "engine/codegen/t5l_tables.h"

#include "engine/codegen/literals.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/build.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5l/compile/touch_records.h"
#include "engine/t5l/protocol/frames.h"
#include "engine/t5l/protocol/system_variables.h"
#include "engine/values/overloaded.h"

// The only file of the generator that knows a T5L's build.

namespace t5 {
namespace {

using t5l::Input;

int numberOfInput(Input input)
{
    const auto index = static_cast<int>(input.index);
    return input.kind == Input::Kind::Variable   ? index
           : input.kind == Input::Kind::Language ? -1
                                                 : -2 - index;
}

/// `convert` gives what the runtime is to have for each result.
Literal selectorOf(const t5l::Selector& selector, const std::function<int(int)>& convert)
{
    List terms{"Term", {}};
    for (const auto& [input, starts] : selector.inputs)
        terms.entries.emplace_back(Record{
            "Term", {numberOfInput(input), List{"Integer", {starts.begin(), starts.end()}}}});
    if (terms.entries.empty())
        terms.entries.emplace_back(Record{"Term", {-1, List{"Integer", {INT16_MAX}}}});
    List results{.type = "uint16_t", .entries = {}, .isCounted = false};
    for (const int result : selector.results)
        results.entries.emplace_back(convert(result) & 0xFFFF);
    return Record{"Selector", {terms, results}, true};
}

Record outputOf(t5l::Vp address, const QString& kind, const Literal& input,
                const Literal& rule = Null{})
{
    return {"Output", {static_cast<int>(address), RuntimeName{"OUTPUT_" + kind}, input, rule}};
}

class T5lTableBuilder {
public:
    T5lTableBuilder(const t5l::Build& build, Vocabulary& words, Firmware& firmware)
        : m_build(build), m_project(build.project), m_words(words), m_firmware(firmware)
    {
    }

    void run()
    {
        addFigure("PRESS_ADDRESS", m_build.own.press());
        addFigure("TOKEN_ADDRESS", m_build.own.token());
        addFigure("CURRENT_PAGE_ADDRESS", t5l::system::currentPage);
        addFigure("PAGE_SWITCH_ADDRESS", t5l::system::pageSwitch);
        addFigure("LAST_UPLOAD_ADDRESS", t5l::system::lastUpload);
        addVariables();
        m_outputs.emplace_back(
            outputOf(m_build.own.language(), "WORD", numberOfInput({Input::Kind::Language})));
        for (const auto& [screen, address] : m_build.knobWords)
            m_outputs.emplace_back(
                outputOf(address, "WORD", numberOfInput({Input::Kind::Knob, screen})));
        for (const t5l::Helper& helper : m_build.helpers)
            std::visit([&](const auto& rule) { this->add(helper, rule); }, helper.rule);
        m_firmware.tables.push_back({"outputs", {"Output", m_outputs}});
        addScreens();
        addPagesAndKeys();
    }

private:
    void addFigure(const QString& name, auto value)
    {
        m_firmware.figures.emplace_back(RuntimeName{name}, static_cast<std::int64_t>(value));
    }

    void addOutput(t5l::Vp address, const QString& kind, qsizetype variable, const Literal& rule)
    {
        m_firmware.features.insert(kind);
        m_outputs.emplace_back(outputOf(address, kind, static_cast<int>(variable), rule));
    }

    /// The text ends with two bytes of its own.
    void addText(t5l::Vp address, const t5l::WordedValue& value)
    {
        const int room = 2 * t5l::wordsOf(value) - 2;
        Bytes pattern = asciiOf(value.before);
        pattern.push_back('\r');
        append(pattern, asciiOf(value.after));
        addOutput(address, "WORDED", value.variable,
                  Record{"Worded", {Texts{{pattern}}, room}, true});
        int& known = m_firmware.variables.at(static_cast<std::size_t>(value.variable)).room;
        known = std::max(known, room);
    }

    /// The numbers that the card's touch controls write to come first.
    void addVariables()
    {
        std::set<t5l::Vp> touched;
        int mostWords = 2;
        for (const t5l::TouchControl& control : m_build.card->touches) {
            std::visit(
                [&](const auto& touch) {
                    if constexpr (requires { touch.vp; })
                        touched.insert(touch.vp);
                    if constexpr (requires { touch.mostWords; }) {
                        mostWords = std::max(mostWords, touch.mostWords + 2);
                        m_firmware.features.insert("TYPING");
                    }
                },
                control.touch);
        }
        addFigure("MOST_WORDS_HEARD", std::min(mostWords, t5l::mostWordsRead(true) - 1));
        for (const bool wantsTouched : {true, false}) {
            for (qsizetype index = 0; index < m_project.variables.size(); ++index) {
                const Variable& variable = m_project.variables.at(index);
                const auto address = t5l::addressOf(variable);
                if (!address || wantsTouched != (variable.isNumber() && touched.contains(*address)))
                    continue;
                if (variable.isNumber())
                    addOutput(*address, t5l::isWord(variable) ? "WORD" : "LONG", index, Null{});
                else
                    addText(*address, {index, {}, {}});
            }
            if (wantsTouched)
                addFigure("TOUCHED_COUNT", m_outputs.size());
        }
    }

    void add(const t5l::Helper& helper, const t5l::Selector& selector)
    {
        m_outputs.emplace_back(outputOf(helper.address, "SELECTOR",
                                        selector.inputs.size() == 1
                                            ? Literal(numberOfInput(selector.inputs.begin()->first))
                                            : RuntimeName{"SEVERAL"},
                                        selectorOf(selector, std::identity())));
    }

    void add(const t5l::Helper& helper, const t5l::WordedValue& value)
    {
        addText(helper.address, value);
    }

    void add(const t5l::Helper& helper, const t5l::ScaledValue& value)
    {
        constexpr int mostDigits = 9;
        const primitive::Text::Number& number = value.number;
        const int places = m_project.variables.at(value.variable).places() + number.scale.places;
        const int decimals = number.format == NumberFormat::Plain ? number.decimals : 0;
        const int added = std::max(0, decimals - places);
        const int kept = std::max(0, number.digits + decimals - added);
        const std::vector<Literal> scaling = m_words.scaling(number);
        addOutput(
            helper.address, "SCALED", value.variable,
            Record{"Scaled",
                   {scaling.front(), kept > mostDigits ? 0 : Decimal{1}.withPlaces(kept).units,
                    std::max(0, places - decimals), added, scaling.back()},
                   true});
    }

    void add(const t5l::Helper& helper, const t5l::PlottedValue& value)
    {
        const primitive::Plot& plot = value.plot;
        const Rect area = plot.area;
        addOutput(helper.address, "PLOT", value.variable,
                  Record{"Plot",
                         {area.left, area.bottom, area.width(), area.height(),
                          plot.gap ? Literal(*plot.gap) : RuntimeName{"NO_GAP"},
                          t5l::PlottedValue::mostValues, plot.paint.options.front(),
                          m_words.scale(m_project.variables.at(value.variable).name, plot.minimum,
                                        plot.maximum)},
                         true});
    }

    /// All pages of a screen have the same stops.
    void addScreens()
    {
        List screens{"Screen", {}};
        List stops{"Stop", {Record{"Stop", {Null{}, RuntimeName{"NO_PART"}, false}}}};
        for (FirmwareScreen& screen : m_firmware.screens) {
            const qsizetype index = screen.constant.value;
            const t5l::PagePlan& plan =
                *std::ranges::find(m_build.pages, index, &t5l::PanelPage::screen)->plan;
            screen.firstStop = static_cast<int>(m_firmware.stops.size());
            for (std::size_t number = 0; number < plan.stops.size(); ++number) {
                const t5l::Stop& stop = plan.stops[number];
                const t5l::Selector& shown = plan.stopsShown.at(number);
                const bool isSteady = shown.inputs.empty();
                const bool isOwn = t5l::touchedBy(stop, m_project) != nullptr &&
                                   (isSteady || stop.action.effect == Action::Effect::Adjust);
                m_words.addStop(stop.action, screen.constant.title + ' ' + stop.title, Null{},
                                static_cast<int>(m_firmware.stops.size()));
                stops.entries.emplace_back(
                    Record{"Stop",
                           {isSteady && shown.results.front() >= 0
                                ? Literal(Null{})
                                : selectorOf(shown, [](int result) { return result >= 0 ? 1 : 0; }),
                            stop.part ? Literal(*stop.part) : RuntimeName{"NO_PART"}, isOwn}});
            }
            screens.entries.emplace_back(
                Record{"Screen",
                       {static_cast<int>(
                            std::ranges::count(m_build.pages, index, &t5l::PanelPage::screen)),
                        screen.firstStop, static_cast<int>(plan.stops.size())}});
        }
        m_firmware.tables.push_back({"screens", screens});
        m_firmware.tables.push_back({"stops", stops});
    }

    /// Keys count from 1.
    void addPagesAndKeys()
    {
        List pages{"Page", {}};
        for (const t5l::PanelPage& page : m_build.pages)
            pages.entries.emplace_back(
                Record{"Page", {page.number, static_cast<int>(page.screen), page.part, page.back}});
        List keys{"Key", {Record{"Key", {0, 0, 0, Null{}}}}};
        for (const t5l::HostKey& key : m_build.hostKeys) {
            const t5l::PanelPage& page = m_build.pages.at(static_cast<std::size_t>(key.page));
            const int first =
                m_firmware.screens.at(static_cast<std::size_t>(page.screen)).firstStop;
            const int stop = key.stop.results.front();
            keys.entries.emplace_back(
                key.stop.inputs.empty()
                    ? Record{"Key",
                             {key.page, page.links.at(static_cast<std::size_t>(stop)), first + stop,
                              Null{}}}
                    : Record{"Key",
                             {key.page, t5l::noPage, 0, selectorOf(key.stop, [first](int each) {
                                  return each < 0 ? 0 : first + each + 1;
                              })}});
        }
        m_firmware.tables.push_back({"panel_pages", pages});
        m_firmware.tables.push_back({"keys", keys});
    }

    const t5l::Build& m_build;
    const Project& m_project;
    Vocabulary& m_words;
    Firmware& m_firmware;
    std::vector<Literal> m_outputs;
};

} // namespace

bool buildT5lTables(const BuiltAssets& assets, Vocabulary& words, Firmware& firmware)
{
    const auto build = t5l::Build::in(assets);
    if (!build || !build->card)
        return false;
    T5lTableBuilder(*build, words, firmware).run();
    return true;
}

} // namespace t5
