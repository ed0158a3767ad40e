#include "engine/t5uic1/protocol/number_format.h"

namespace t5 {

FormattedNumber formatNumber(const DrawNumber& command)
{
    const ByteView bytes =
        ByteView(command.value).first(std::min<std::size_t>(command.value.size(), 8));
    const bool negative = command.isSigned && !bytes.empty() && bytes.front() >= 0x80;
    std::uint64_t magnitude = readBigEndian(bytes);
    if (negative)
        magnitude = (~magnitude + 1) & (~std::uint64_t{0} >> (64 - 8 * bytes.size()));

    std::string text(std::size_t{command.digits} + command.decimals, '0');
    for (std::size_t i = text.size(); i-- > 0; magnitude /= 10)
        text[i] = static_cast<char>('0' + magnitude % 10);
    if (command.decimals > 0)
        text.insert(command.digits, 1, '.');

    // The units digit shows even when it is zero.
    std::size_t zeros = 0;
    while (zeros + 1 < command.digits && text[zeros] == '0')
        ++zeros;
    if (!command.padded)
        text.erase(0, zeros);
    else if (!command.padWithZeros)
        std::fill_n(text.begin(), zeros, ' ');

    // The panel keeps no cell for a sign, so it pushes the rest to the right.
    return {negative ? '-' + text : text, magnitude != 0};
}

Bytes numberBytes(std::int64_t value)
{
    const auto bits = static_cast<std::uint64_t>(value);
    const std::uint64_t significant = value < 0 ? ~bits << 1U : bits;
    std::size_t count = 1;
    while (count < 8 && significant >> (8 * count) != 0)
        count *= 2;
    Bytes bytes(count);
    writeBigEndian(bytes, bits);
    return bytes;
}

} // namespace t5
