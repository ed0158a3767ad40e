#include "engine/t5l/compile/addresses.h"

#include "engine/design/model/element_tree.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/values/qt_bytes.h"

namespace t5::t5l {
namespace {

/// A number keeps room for 32 bits, so that a wider range moves nothing.
int roomOf(const Variable& variable)
{
    return variable.type == Variable::Type::Text ? variable.words : 2;
}

void settlePageNumbers(Project& project, const Project& before)
{
    for (qsizetype index = 0;
         project.screens.size() > before.screens.size() && index < project.screens.size();
         ++index) {
        if (const Page& screen = project.screens.at(index);
            screen.number >= 0 && findNamed(before.screens, screen.name) == nullptr &&
            std::ranges::count(std::as_const(project.screens), screen.number, &Page::number) > 1)
            project.screens[index].number = -1;
    }
}

} // namespace

FreeWords::FreeWords(const Project& project)
{
    const auto note = [this](VpRange range) {
        int& end = m_ends[static_cast<int>(range.start)];
        end = std::max(end, range.end());
    };
    for (const PageRef ref : project.allPages()) {
        forEachElement(project.page(ref).elements, [&](const Element& element) {
            if (const auto* control = element.shape.as<ControlShape>()) {
                const Bytes record = control->resolved(project);
                std::ranges::for_each(control->kind->isTouch
                                          ? wordsUsedBy(TouchControl::read(record))
                                          : wordsUsedBy(DisplayRecord::read(record)),
                                      note);
            }
        });
    }
    for (const Variable& variable : project.variables) {
        if (const auto start = addressOf(variable))
            note({*start, roomOf(variable)});
    }
    m_own.start =
        static_cast<Vp>(std::min(take(m_own.start, OwnWords::count), 0x10000 - OwnWords::count));
}

int FreeWords::take(Vp from, int words)
{
    int start = static_cast<int>(from);
    for (const auto& [other, end] : m_ends)
        start = other < start + words && end > start ? end + (words > 1 ? end % 2 : 0) : start;
    m_ends[start] = start + words;
    return start;
}

bool isImported(const Project& project)
{
    return !project.cardFiles.isEmpty() &&
           std::ranges::any_of(project.screens,
                               [](const Page& screen) { return screen.number >= 0; });
}

std::optional<VpRange> wordsOf(const Variable& variable)
{
    const auto start = addressOf(variable);
    if (!start)
        return std::nullopt;
    return VpRange{*start, variable.isNumber() ? wordsOf(typeOf(variable)) : variable.words};
}

std::optional<Vp> addressOf(const Variable& variable)
{
    bool isNumber = false;
    const std::uint16_t word = QString(variable.address).remove(' ').toUShort(&isNumber, 16);
    return isNumber && variable.type != Variable::Type::Series ? std::optional(Vp{word})
                                                               : std::nullopt;
}

ValueType typeOf(const Variable& variable)
{
    const auto fits = [&](Decimal value) {
        return std::in_range<std::int16_t>(value.withPlaces(variable.places()).units);
    };
    return variable.type == Variable::Type::Boolean ||
                   (fits(variable.minimum) && fits(variable.maximum) &&
                    fits(std::get<Decimal>(variable.initialValue())))
               ? ValueType::Int16
               : ValueType::Int32;
}

bool isWord(const Variable& variable)
{
    return variable.isNumber() && typeOf(variable) == ValueType::Int16;
}

bool suits(const Variable& variable, const VariableUse& use)
{
    if (use.form == VariableUse::Form::Number)
        return variable.isNumber() && use.type < ValueType::Float &&
               use.range.words == wordsOf(typeOf(variable));
    return use.form == VariableUse::Form::Words
               ? variable.type != Variable::Type::Series
               : variable.type == Variable::Type::Text && use.encoding != Encoding::Unicode;
}

Bytes textBytes(const QString& text, int words)
{
    Bytes bytes;
    for (const char32_t character : QString(text).remove('\r').replace('\n', "\r\n").toUcs4())
        bytes.push_back(character > 0 && character < 0x7F ? static_cast<std::uint8_t>(character)
                                                          : '?');
    bytes.resize(std::min(bytes.size(), 2 * static_cast<std::size_t>(words - 1)));
    bytes.resize((bytes.size() + 3) / 2 * 2, 0xFF);
    return bytes;
}

Bytes bytesOf(const Variable& variable, const VariableValue& value)
{
    if (!variable.isNumber())
        return textBytes(variable.format(value), variable.words);
    const std::int64_t most = isWord(variable) ? INT16_MAX : INT32_MAX;
    Bytes bytes(isWord(variable) ? 2 : 4);
    writeBigEndian(
        bytes, static_cast<std::uint64_t>(std::clamp(
                   std::get<Decimal>(value).withPlaces(variable.places()).units, -most - 1, most)));
    return bytes;
}

VariableValue valueIn(const Variable& variable, ByteView bytes)
{
    if (!variable.isNumber()) {
        const auto end = std::ranges::find_if(
            bytes, [](std::uint8_t byte) { return byte == 0 || byte == 0xFF; });
        return QString::fromLatin1(toQByteArray(ByteView(bytes.begin(), end))).remove('\r');
    }
    const std::uint64_t bits =
        readBigEndian(bytes.first(std::min<std::size_t>(bytes.size(), isWord(variable) ? 2 : 4)));
    return Decimal{isWord(variable) ? static_cast<std::int16_t>(bits)
                                    : static_cast<std::int32_t>(bits),
                   variable.places()};
}

QString initialIn(const Variable& variable, ByteView bytes)
{
    const QString text = variable.format(valueIn(variable, bytes));
    return std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x7F; }) ? text : QString();
}

void settleAddresses(Project& project, const Project* before)
{
    if (!project.panel.isT5l())
        return;
    if (before != nullptr)
        settlePageNumbers(project, *before);
    std::vector<qsizetype> homeless;
    for (qsizetype index = 0; index < project.variables.size(); ++index) {
        const Variable& variable = project.variables.at(index);
        const auto sharersIn = [&](const Project& each) {
            return std::ranges::count(each.variables, variable.address, &Variable::address);
        };
        const bool isCopy = before != nullptr &&
                            findNamed(before->variables, variable.name) == nullptr &&
                            sharersIn(project) > std::max<std::ptrdiff_t>(1, sharersIn(*before));
        if (variable.type != Variable::Type::Series && (variable.address.isEmpty() || isCopy))
            homeless.push_back(index);
    }
    if (homeless.empty())
        return;
    FreeWords free(project);
    for (const qsizetype index : homeless) {
        const int room = roomOf(project.variables.at(index));
        if (const int start = free.take(firstVariable, room);
            start + room <= static_cast<int>(firstHelper))
            project.variables[index].address = toString(static_cast<Vp>(start));
    }
}

void checkAddresses(const Project& project, Problems& problems)
{
    const auto isAllowed = [isFree = isImported(project)](VpRange range) {
        return range.start >= Vp{0x1000} &&
               (isFree ? range.end() <= 0x10000
                       : range.end() <= static_cast<int>(firstHelper) &&
                             !range.overlaps({OwnWords().start, OwnWords::count}));
    };
    std::map<VpRange, QString> seen;
    for (const Variable& variable : project.variables) {
        const auto report = [&](const QString& message) {
            problems.push_back({{codes::addressInvalid, {}, message},
                                {.item = Place::Item{Target::Variable, variable.name}}});
        };
        const auto range = wordsOf(variable);
        if (variable.type == Variable::Type::Series)
            continue;
        const auto other = std::ranges::find_if(
            seen, [&](const auto& each) { return range && each.first.overlaps(*range); });
        if (variable.address.isEmpty())
            report(Tr::tr("The panel's variable space has no room for it. Use fewer variables; a "
                          "text takes 32 times the room of a number."));
        else if (!range || !isAllowed(*range))
            report(Tr::tr("Its words must lie within 1000 to 4FFF or 5010 to BFFF. Change its "
                          "address, or clear it to get a free one."));
        else if (other != seen.end())
            report(fill(Tr::tr("It shares words with \"%1\". Change its address, or clear it to "
                               "get a free one."),
                        other->second));
        else
            seen[*range] = variable.name;
    }
}

QList<QStringList> addressTable(const Project& project)
{
    QList<QStringList> rows{
        {"name", "address", "words", "type", "decimals", "minimum", "maximum", "initial"}};
    for (const Variable& each : project.variables) {
        const auto range = wordsOf(each);
        if (!range)
            continue;
        const bool isRanged = each.isNumber() && each.type != Variable::Type::Boolean;
        // The prefix keeps a spreadsheet from reading 50E2 as a number.
        rows.push_back({each.name, "0x" + toString(range->start), QString::number(range->words),
                        !each.isNumber() ? "text"
                        : isWord(each)   ? "int16"
                                         : "int32",
                        QString::number(each.places()),
                        isRanged ? each.minimum.toString() : QString(),
                        isRanged ? each.maximum.toString() : QString(), each.initial});
    }
    return rows;
}

} // namespace t5::t5l
