#include "engine/t5l/compile/addresses.h"

#include "engine/t5l/codes.h"
#include "engine/values/qt_bytes.h"

namespace t5::t5l {
namespace {

/// A number keeps room for 32 bits, so that a wider range moves nothing.
int roomOf(const Variable& variable)
{
    return variable.type == Variable::Type::Text ? textWords : 2;
}

std::optional<VpRange> rangeOf(const Variable& variable)
{
    const auto start = addressOf(variable);
    if (!start)
        return std::nullopt;
    return VpRange{*start, variable.isNumber() ? wordsOf(typeOf(variable)) : textWords};
}

} // namespace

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

Bytes textBytes(const QString& text)
{
    Bytes bytes;
    for (const char32_t character : QString(text).remove('\r').replace('\n', "\r\n").toUcs4())
        bytes.push_back(character > 0 && character < 0x7F ? static_cast<std::uint8_t>(character)
                                                          : '?');
    bytes.resize(std::min<std::size_t>(bytes.size(), 2 * textWords - 2));
    bytes.resize((bytes.size() + 3) / 2 * 2, 0xFF);
    return bytes;
}

Bytes bytesOf(const Variable& variable, const VariableValue& value)
{
    if (!variable.isNumber())
        return textBytes(variable.format(value));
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

void settleAddresses(Project& project, const Project* before)
{
    if (!project.panel.isT5l())
        return;
    std::map<int, int> ends;
    std::vector<qsizetype> homeless;
    for (qsizetype index = 0; index < project.variables.size(); ++index) {
        const Variable& variable = project.variables.at(index);
        const auto start = addressOf(variable);
        const bool isCopy =
            start && before != nullptr && findNamed(before->variables, variable.name) == nullptr &&
            std::ranges::count(project.variables, variable.address, &Variable::address) > 1;
        if (variable.type != Variable::Type::Series && (variable.address.isEmpty() || isCopy))
            homeless.push_back(index);
        else if (start)
            ends[static_cast<int>(*start)] = static_cast<int>(*start) + roomOf(variable);
    }
    for (const qsizetype index : homeless) {
        const int room = roomOf(project.variables.at(index));
        int start = static_cast<int>(firstVariable);
        for (const auto& [other, end] : ends)
            start = other < start + room && end > start ? end + end % 2 : start;
        if (start + room > static_cast<int>(firstHelper))
            continue;
        ends[start] = start + room;
        project.variables[index].address = toString(static_cast<Vp>(start));
    }
}

void checkAddresses(const Project& project, Problems& problems)
{
    constexpr VpRange own{pressWord, static_cast<int>(firstVariable) - static_cast<int>(pressWord)};
    std::map<VpRange, QString> seen;
    for (const Variable& variable : project.variables) {
        const auto report = [&](const QString& message) {
            problems.push_back({{codes::addressInvalid, {}, message},
                                {.item = Place::Item{Target::Variable, variable.name}}});
        };
        const auto range = rangeOf(variable);
        if (variable.type == Variable::Type::Series)
            continue;
        const auto other = std::ranges::find_if(
            seen, [&](const auto& each) { return range && each.first.overlaps(*range); });
        if (variable.address.isEmpty())
            report(Tr::tr("The panel's variable space has no room for it. Use fewer variables; a "
                          "text takes 32 times the room of a number."));
        else if (!range || range->start < Vp{0x1000} || range->overlaps(own) ||
                 range->end() > static_cast<int>(firstHelper))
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
        const auto range = rangeOf(each);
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
