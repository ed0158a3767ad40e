#include "engine/codegen/vocabulary.h"

#include "engine/codegen/literals.h"
#include "engine/design/model/condition.h"
#include "engine/design/primitives/smooth_text.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/gb2312.h"
#include "engine/fonts/text_encoding.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/values/overloaded.h"
#include "engine/values/qt_bytes.h"

#include <limits>
#include <ranges>

namespace t5 {
namespace {

constexpr std::int64_t largestValue = std::numeric_limits<std::int32_t>::max();
/// The sum of two such numbers still fits 16 bits.
constexpr std::int64_t largestSmallNumber = 16'000;
constexpr int leastCapacity = 16;
constexpr int mostCapacity = 1000;

void makeRoom(FirmwareVariable& variable, int room)
{
    if (variable.type == Variable::Type::Text)
        variable.capacity = std::max(variable.capacity, std::min(room, mostCapacity));
}

int shownLength(const FirmwareVariable& variable)
{
    constexpr int longestNumber = 12;
    if (variable.type == Variable::Type::Series)
        return std::min(256, variable.capacity * (longestNumber + 1));
    return variable.isNumber() ? longestNumber : variable.capacity;
}

Literal boundOf(std::int64_t units)
{
    if (std::abs(units) > largestValue)
        return RuntimeName{units < 0 ? "LOWEST" : "HIGHEST"};
    return units;
}

} // namespace

QString wordFor(ConstantKind kind)
{
    constexpr std::array words{"screen", "language", "control", "color",
                               "bank",   "icon",     "event",   "variable"};
    return words.at(static_cast<std::size_t>(kind));
}

Vocabulary::Vocabulary(const Project& project, const BuiltAssets& assets, Firmware& firmware)
    : m_project(project), m_catalog(assets.catalog), m_firmware(firmware)
{
    if (!project.panel.isT5l()) {
        m_model.emplace(setupFor(assets, project.panel));
        addGlyphSlots();
    }
    for (int i = 0; i < project.screens.size(); ++i)
        m_firmware.screens.push_back(
            {addConstant(ConstantKind::Screen, project.screens[i].name, i), {}});
    for (int i = 0; i < project.languages.size(); ++i)
        addConstant(ConstantKind::Language, project.languages[i], i);
    addConstant(ConstantKind::Control, "none", -1);
    addConstant(ConstantKind::Event, {}, -1);
    addConstant(ConstantKind::Variable, {}, -1);
    for (const NamedColor& named : project.colors)
        addConstant(ConstantKind::Color, named.name, named.color.own.value);
    for (const BankFile& file : assets.bankFiles) {
        if (file.banks)
            addConstant(ConstantKind::Bank, file.name, file.banks->first);
    }
    for (const LibraryAsset& library : project.libraries) {
        for (const IconAsset& each : library.icons)
            addConstant(ConstantKind::Icon, each.name, each.number);
    }
    for (const Variable& each : project.variables)
        addVariable(each);
    std::ignore = encoded(project.font.characters);
}

void Vocabulary::addGlyphSlots()
{
    m_slots = m_firmware.glyphs = m_catalog.glyphSlots;
    std::set<QString> live;
    for (const auto& [key, sets] : m_catalog.glyphSets) {
        for (const QString& character : charactersIn(sets.front().characters))
            live.insert(character);
    }
    for (const QString& character : live) {
        if (!encodePanelText(character, m_slots).missing.isEmpty())
            m_slots[character.toUcs4().front()] = ownCode(character);
    }
}

Constant Vocabulary::addConstant(ConstantKind kind, const QString& title, int value)
{
    const QString name = m_scopes.at(static_cast<std::size_t>(kind))
                             .take(title.isEmpty() ? "none" : title, wordFor(kind));
    return m_firmware.constants.emplace_back(Constant{kind, name, value, title});
}

const Constant* Vocabulary::constant(ConstantKind kind, const QString& title) const
{
    const auto found = std::ranges::find_if(m_firmware.constants, [&](const Constant& each) {
        return each.kind == kind && each.title == title;
    });
    return found == m_firmware.constants.end() ? nullptr : &*found;
}

void Vocabulary::addVariable(const Variable& source)
{
    FirmwareVariable made{.title = source.name,
                          .name = m_variableNames.take(source.name, "value"),
                          .type = source.type,
                          .places = source.places(),
                          .capacity = leastCapacity};
    const VariableValue initial = source.initialValue();
    if (const auto* series = std::get_if<Series>(&initial); series != nullptr && !series->empty())
        made.places = std::min(9, std::ranges::max(*series, {}, &Decimal::places).places);
    made.initial = valueOf(initial, made);

    // `addStop()` refuses a range that is too large, if the knob uses it.
    const auto limited = [&](Decimal value) {
        return std::clamp(unitsOf(value, made.places, {}, INT64_MAX), -largestOperand,
                          largestOperand);
    };
    const bool isBoolean = source.type == Variable::Type::Boolean;
    if (source.isNumber()) {
        made.minimum = isBoolean ? 0 : limited(std::min(source.minimum, source.maximum));
        made.maximum = isBoolean ? 1 : limited(std::max(source.minimum, source.maximum));
        made.step = limited(source.step);
    }
    made.number = addConstant(ConstantKind::Variable, made.name,
                              static_cast<int>(m_firmware.variables.size()))
                      .value;
    m_firmware.variables.push_back(std::move(made));
}

Literal Vocabulary::valueOf(const VariableValue& value, FirmwareVariable& variable)
{
    const auto units = [&](Decimal number) {
        return unitsOf(number, variable.places, variable.title, largestValue);
    };
    const auto holds = [&](std::size_t size) {
        variable.capacity = std::max(variable.capacity, static_cast<int>(size));
    };
    return std::visit(Overloaded{[&](Decimal number) -> Literal { return units(number); },
                                 [&](const QString& words) -> Literal {
                                     TextValue made{encoded(words)};
                                     holds(made.bytes.size());
                                     return made;
                                 },
                                 [&](const Series& series) -> Literal {
                                     SeriesValue made;
                                     std::ranges::transform(series, std::back_inserter(made),
                                                            units);
                                     holds(made.size());
                                     return made;
                                 }},
                      value);
}

std::int64_t Vocabulary::unitsOf(Decimal value, int places, const QString& variable,
                                 std::int64_t limit)
{
    const std::int64_t units = value.withPlaces(places).units;
    m_firmware.hasSmallNumbers =
        m_firmware.hasSmallNumbers && std::abs(units) <= largestSmallNumber;
    if (std::abs(units) > limit && m_fault.isEmpty())
        m_fault =
            fill(Tr::tr("The number %1, which belongs to the variable \"%2\", is past the %3 that "
                        "generated C can hold there. Use a smaller number or fewer decimals."),
                 value.toString(), variable, Decimal{limit, places}.toString());
    return units;
}

Bytes Vocabulary::encoded(const QString& text)
{
    if (m_project.panel.isT5l())
        return asciiOf(text);
    Bytes bytes;
    for (const QString& line : QString(text).remove('\r').split('\n')) {
        append(bytes, encodePanelText(line, m_slots).bytes);
        bytes.push_back('\n');
    }
    bytes.pop_back();
    // It would end the string.
    std::ranges::replace(bytes, 0, ' ');
    for (const char32_t character : panelCharacters(text)) {
        const Bytes code = encodePanelText(QString::fromUcs4(&character, 1), m_slots).bytes;
        if (code.size() == 2)
            m_firmware.glyphs[character] = GlyphSlot::of({code[0], code[1]});
    }
    return bytes;
}

Literal Vocabulary::bank(Bank value) const
{
    const auto found = std::ranges::find_if(m_firmware.constants, [&](const Constant& each) {
        return each.kind == ConstantKind::Bank && each.value == number(value);
    });
    return found != m_firmware.constants.end() ? Literal(*found) : Literal(number(value));
}

std::int64_t Vocabulary::slowestOf(std::span<const Command> commands)
{
    // The link's counters have 16 bits.
    constexpr std::int64_t most = 0xC000;
    Duration slowest{};
    for (const Command& command : commands) {
        const Duration before = m_model->busyTime();
        m_model->feed(encode(std::vector{command}, m_project.panel.frameCrc()));
        slowest = std::max(slowest, m_model->busyTime() - before);
    }
    return std::min(most, ticksIn(slowest));
}

int Vocabulary::addBlob(Literal blob)
{
    // The link keeps a token near the end of SRAM. Frames are longer than their data, which starts
    // at 0.
    constexpr std::size_t tokenAddress = 0x7FFC;
    if (const auto* frames = std::get_if<Bytes>(&blob);
        frames != nullptr && frames->size() > tokenAddress)
        m_firmware.features.insert("ALL_OF_SRAM");
    m_firmware.blobs.push_back(std::move(blob));
    return static_cast<int>(m_firmware.blobs.size()) - 1;
}

FirmwareVariable* Vocabulary::find(const QString& name)
{
    const auto found = std::ranges::find(m_firmware.variables, name, &FirmwareVariable::title);
    return found == m_firmware.variables.end() ? nullptr : &*found;
}

Literal Vocabulary::variable(const QString& name)
{
    const FirmwareVariable* found = find(name);
    return found != nullptr ? Literal(VariableRef{found->name}) : Literal(Null{});
}

Texts Vocabulary::inEachLanguage(const QString& source, const QString& variable, int room,
                                 const std::function<Bytes(const QString&)>& encode)
{
    FirmwareVariable* shown = find(variable);
    if (shown != nullptr)
        makeRoom(*shown, room);
    if (shown != nullptr &&
        (shown->type == Variable::Type::Boolean || shown->type == Variable::Type::Series))
        m_firmware.features.insert("SPELLED_VALUES");
    Texts texts;
    for (const QString& language : m_project.languages) {
        const QString translated = m_project.translate(
            source, language == m_project.languages.front() ? QString() : language);
        const Bytes& bytes = texts.languages.emplace_back(encode(translated));
        m_textUses.push_back({static_cast<int>(bytes.size()),
                              static_cast<int>(std::ranges::count(bytes, '\r')), variable});
    }
    return texts;
}

Texts Vocabulary::text(const QString& source, const QString& variable, int room)
{
    return inEachLanguage(source, variable, room, [&](const QString& translated) {
        const QStringList parts = find(variable) == nullptr
                                      ? QStringList{translated}
                                      : (translated.contains("{}") ? translated : "{}").split("{}");
        Bytes bytes = encoded(parts.front());
        for (const QString& part : parts.mid(1)) {
            bytes.push_back('\r');
            append(bytes, encoded(part));
        }
        return bytes;
    });
}

Literal Vocabulary::condition(const std::vector<Source>& tests)
{
    Literal all = Null{};
    const auto isSet = [&](const Literal& subject) {
        m_firmware.features.insert("CONDITIONS");
        return Record{"Condition", {subject, 0, 0, 0, all}, true};
    };
    const auto ofValue =
        Overloaded{[&](Decimal constant) { return constant.units != 0 ? all : isSet(Null{}); },
                   [&](const VariableName& subject) -> Literal {
                       return comparison({subject.name, Comparison::Test::Unequal, {}}, all);
                   }};
    for (const Source& test : tests)
        all = std::visit(
            Overloaded{[&](const Value& value) { return std::visit(ofValue, value); },
                       [&](const Condition& each) -> Literal { return chain(each, all); },
                       [&](BuiltIn which) -> Literal { return isSet(symbolOf(which)); }},
            test);
    return all;
}

Literal Vocabulary::chain(const Condition& source, Literal outer)
{
    for (const Comparison& term : std::views::reverse(source.terms))
        outer = comparison(term, outer);
    return outer;
}

Record Vocabulary::comparison(const Comparison& source, const Literal& outer)
{
    using Test = Comparison::Test;
    if (source.hasAlternative)
        m_firmware.features.insert("ALTERNATIVES");
    FirmwareVariable* subject = find(source.variable);
    const int places = subject->isNumber() ? subject->places : 0;
    const Decimal nearest{unitsOf(source.operand, places, {}, INT64_MAX), places};
    m_firmware.features.insert("CONDITIONS");
    if (subject->type == Variable::Type::Text)
        m_firmware.features.insert("TEXT_LENGTHS");
    const Test test = source.test;
    constexpr std::int64_t far = 2 * largestValue;
    std::int64_t low = test == Test::AtMost || test == Test::Above
                           ? -far
                           : nearest.units + (nearest < source.operand ? 1 : 0);
    std::int64_t high = test == Test::AtLeast || test == Test::Below
                            ? far
                            : nearest.units - (nearest > source.operand ? 1 : 0);
    if (low > largestValue || high < -largestValue)
        std::tie(low, high) = std::pair(1, 0);
    makeRoom(*subject,
             2 * static_cast<int>(std::clamp<std::int64_t>(nearest.units, 0, mostCapacity)) + 2);
    return Record{"Condition",
                  {VariableRef{subject->name}, boundOf(low), boundOf(high),
                   (test == Test::Equal || test == Test::AtMost || test == Test::AtLeast ? 1 : 0) +
                       (source.hasAlternative ? 2 : 0),
                   outer},
                  true};
}

void Vocabulary::showNumber(const QString& variable, int digits, int decimals)
{
    constexpr int mostSmallDigits = 4;
    const int places = find(variable)->places;
    if (decimals != places)
        m_firmware.features.insert("ROUNDING");
    m_firmware.hasSmallNumbers = m_firmware.hasSmallNumbers && digits + places <= mostSmallDigits;
}

std::vector<Literal> Vocabulary::scaling(const primitive::Text::Number& number)
{
    m_firmware.features.insert("ROUNDING");
    m_firmware.hasSmallNumbers = false;
    return {unitsOf(number.scale, number.scale.places, std::get<VariableName>(number.value).name,
                    largestValue),
            number.scale.places, named(number.format, {"AS_NUMBER", "AS_MINUTES", "AS_HOURS"})};
}

Record Vocabulary::scale(const QString& variable, Decimal minimum, Decimal maximum)
{
    const FirmwareVariable& subject = *find(variable);
    const int places = std::max({subject.places, minimum.places, maximum.places});
    const auto small = [&](Decimal value) {
        return unitsOf(value, places, variable, largestOperand);
    };
    if (places != subject.places || minimum >= maximum)
        m_firmware.features.insert("ODD_SCALES");
    return {
        "Scale",
        {VariableRef{subject.name}, small({1, subject.places}), small(minimum), small(maximum)}};
}

Result<> Vocabulary::finish(const QString& file)
{
    for (const TextUse& use : m_textUses) {
        const int filled =
            use.placeholders > 0 ? use.placeholders * (shownLength(*find(use.variable)) - 1) : 0;
        m_firmware.textCapacity =
            std::clamp(use.length + filled, m_firmware.textCapacity, 16 * mostCapacity);
    }
    return m_fault.isEmpty() ? Result<>() : fail(codes::codegenRange, file, m_fault);
}

} // namespace t5
