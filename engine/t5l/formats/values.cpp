#include "engine/t5l/formats/values.h"

#include "engine/diagnostics/tr.h"

#include <bit>
#include <cmath>

namespace t5::t5l {
namespace {

constexpr int mostDecimals = 18;

struct BitField {
    unsigned shift = 0;
    unsigned mask = 0xFFFF;
};

BitField fieldOf(WordPart part)
{
    if (part >= WordPart::FirstBit)
        return {static_cast<unsigned>(part) & 0x0FU, 1};
    return part == WordPart::HighByte  ? BitField{8, 0xFF}
           : part == WordPart::LowByte ? BitField{0, 0xFF}
                                       : BitField{};
}

std::int64_t toUnits(double value, int decimals)
{
    constexpr double largest = 9e18;
    return std::isnan(value)
               ? 0
               : std::llround(std::clamp(value * std::pow(10.0, std::min(decimals, mostDecimals)),
                                         -largest, largest));
}

} // namespace

void Ram::setWord(Vp vp, int value)
{
    write(vp, wordBytes({value}));
}

ByteView Ram::bytes(Vp vp, std::size_t count) const
{
    const ByteView rest = ByteView(m_bytes).subspan(2 * static_cast<std::size_t>(vp));
    return rest.first(std::min(count, rest.size()));
}

void Ram::write(Vp vp, ByteView data)
{
    // The data may be another part of this space.
    const Bytes copy(data.begin(), data.begin() + std::ssize(bytes(vp, data.size())));
    std::ranges::copy(copy, m_bytes.begin() + 2 * static_cast<std::ptrdiff_t>(vp));
}

Bytes wordBytes(std::initializer_list<int> words)
{
    Bytes bytes;
    for (const int word : words)
        bytes.insert(bytes.end(),
                     {static_cast<std::uint8_t>(word >> 8), static_cast<std::uint8_t>(word)});
    return bytes;
}

QString toString(ValueType type)
{
    return QStringList{"int16",  "int32",  "high-byte", "low-byte", "int64",
                       "uint16", "uint32", "float",     "double"}
        .value(static_cast<int>(type), "int16");
}

int wordsOf(ValueType type)
{
    if (type == ValueType::Int64 || type == ValueType::Double)
        return 4;
    return type == ValueType::Int32 || type == ValueType::Uint32 || type == ValueType::Float ? 2
                                                                                             : 1;
}

std::int64_t readUnits(const Ram& ram, Vp vp, ValueType type, int decimals)
{
    const std::uint64_t bits =
        readBigEndian(ram.bytes(vp, 2 * static_cast<std::size_t>(wordsOf(type))));
    switch (type) {
    case ValueType::Int32:
        return static_cast<std::int32_t>(bits);
    case ValueType::HighByte:
        return readPart(ram, vp, WordPart::HighByte);
    case ValueType::LowByte:
        return readPart(ram, vp, WordPart::LowByte);
    case ValueType::Int64:
    case ValueType::Uint16:
    case ValueType::Uint32:
        return static_cast<std::int64_t>(bits);
    case ValueType::Float:
        return toUnits(std::bit_cast<float>(static_cast<std::uint32_t>(bits)), decimals);
    case ValueType::Double:
        return toUnits(std::bit_cast<double>(bits), decimals);
    case ValueType::Int16:
        break;
    }
    return static_cast<std::int16_t>(bits);
}

Bytes withUnits(const Ram& ram, Vp vp, ValueType type, int decimals, std::int64_t units)
{
    const double real =
        static_cast<double>(units) / std::pow(10.0, std::min(decimals, mostDecimals));
    auto bits = static_cast<std::uint64_t>(units);
    if (type == ValueType::Float)
        bits = std::bit_cast<std::uint32_t>(static_cast<float>(real));
    else if (type == ValueType::Double)
        bits = std::bit_cast<std::uint64_t>(real);
    else if (type == ValueType::HighByte)
        bits = bits << 8U | (ram.word(vp) & 0x00FFU);
    else if (type == ValueType::LowByte)
        bits = (bits & 0xFFU) | (ram.word(vp) & 0xFF00U);
    Bytes bytes(2 * static_cast<std::size_t>(wordsOf(type)));
    writeBigEndian(bytes, bits);
    return bytes;
}

std::string formatUnits(std::int64_t units, int digits, int decimals, bool padded)
{
    const auto whole = static_cast<std::size_t>(std::max(digits, 1));
    std::string text(whole + static_cast<std::size_t>(decimals), '0');
    std::uint64_t magnitude =
        units < 0 ? 0 - static_cast<std::uint64_t>(units) : static_cast<std::uint64_t>(units);
    for (std::size_t i = text.size(); i-- > 0; magnitude /= 10)
        text[i] = static_cast<char>('0' + magnitude % 10);
    if (decimals > 0)
        text.insert(whole, 1, '.');
    text.erase(0, padded ? 0 : std::min(text.find_first_not_of('0'), whole - 1));
    return units < 0 ? '-' + text : text;
}

QString toString(WordPart part)
{
    if (part >= WordPart::FirstBit)
        return "bit " + QString::number(fieldOf(part).shift);
    return QStringList{"word", "high-byte", "low-byte"}.value(static_cast<int>(part), "word");
}

int readPart(const Ram& ram, Vp vp, WordPart part)
{
    const auto [shift, mask] = fieldOf(part);
    return static_cast<std::int16_t>(unsigned{ram.word(vp)} >> shift & mask);
}

void writePart(Ram& ram, Vp vp, WordPart part, int value)
{
    const auto [shift, mask] = fieldOf(part);
    ram.setWord(vp, static_cast<int>((ram.word(vp) & ~(mask << shift)) |
                                     (static_cast<unsigned>(value) & mask) << shift));
}

ByteView textAt(const Ram& ram, Vp vp, std::size_t mostBytes, bool isUtf16)
{
    const ByteView bytes = ram.bytes(vp, mostBytes);
    const std::size_t unit = isUtf16 ? 2 : 1;
    std::size_t length = 0;
    for (; length + unit <= bytes.size(); length += unit) {
        const std::uint64_t code = readBigEndian(bytes.subspan(length, unit));
        if (code == 0 || code == (isUtf16 ? 0xFFFFU : 0xFFU))
            break;
    }
    return bytes.first(length);
}

int interpolate(int value, int from, int to, int resultFrom, int resultTo)
{
    if (from == to)
        return resultFrom;
    value = std::clamp(value, std::min(from, to), std::max(from, to));
    return resultFrom +
           static_cast<int>(std::int64_t{value - from} * (resultTo - resultFrom) / (to - from));
}

} // namespace t5::t5l
