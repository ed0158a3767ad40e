#include "engine/fonts/qr_symbol.h"

#include "engine/fonts/qr_tables.h"

namespace t5 {
namespace {

/// GF(256), by whatever the tables say.
struct Field {
    ByteView tables;

    [[nodiscard]] std::uint8_t power(std::size_t exponent) const
    {
        return tables[qr::antilogarithmsAt + exponent % 255];
    }
    [[nodiscard]] std::uint8_t product(std::uint8_t a, std::uint8_t b) const
    {
        if (a == 0 || b == 0)
            return 0;
        return power(std::size_t{tables[qr::logarithmsAt + a]} + tables[qr::logarithmsAt + b]);
    }
};

/// Byte mode. Its four-bit marker puts every byte half a codeword late.
Bytes dataCodewords(ByteView text)
{
    constexpr std::uint8_t byteMode = 0x40;
    Bytes codewords{byteMode};
    const auto push = [&](std::size_t byte) {
        codewords.back() |= static_cast<std::uint8_t>(byte >> 4U);
        codewords.push_back(static_cast<std::uint8_t>(byte << 4U));
    };
    push(text.size());
    std::ranges::for_each(text, push);
    for (bool first = true; codewords.size() < qr::dataCodewords; first = !first)
        codewords.push_back(first ? 0xEC : 0x11);
    return codewords;
}

Bytes generatorPolynomial(Field field)
{
    Bytes coefficients{1};
    for (std::size_t root = 0; root < qr::checksPerBlock; ++root) {
        coefficients.push_back(0);
        for (std::size_t i = coefficients.size() - 1; i > 0; --i)
            coefficients[i] ^= field.product(coefficients[i - 1], field.power(root));
    }
    return coefficients;
}

Bytes checkCodewords(Field field, ByteView generator, ByteView block)
{
    Bytes remainder(block.begin(), block.end());
    remainder.resize(block.size() + qr::checksPerBlock);
    for (std::size_t i = 0; i < block.size(); ++i) {
        for (std::size_t term = 1; term < generator.size(); ++term)
            remainder[i + term] ^= field.product(generator[term], remainder[i]);
    }
    return {remainder.end() - qr::checksPerBlock, remainder.end()};
}

} // namespace

Bitmap qrSymbol(const Font& font, ByteView text)
{
    const Field field{font.qrTables()};
    const Bytes generator = generatorPolynomial(field);
    Bytes codewords = dataCodewords(text);
    for (std::size_t block = 0; block < qr::blockCount; ++block) {
        const ByteView data =
            ByteView(codewords).subspan(block * qr::dataPerBlock, qr::dataPerBlock);
        append(codewords, checkCodewords(field, generator, data));
    }
    // A damaged table can name any codeword.
    codewords.resize(256);

    return Bitmap::generate({qr::side, qr::side}, [&](Point p) {
        const int index = p.y * qr::side + p.x;
        const ByteView module =
            field.tables.subspan(qr::modulesAt + 2 * static_cast<std::size_t>(index), 2);
        if ((module[0] & qr::dataFlag) == 0)
            return (module[0] & qr::darkFlag) != 0;
        const bool bit = (codewords[module[1]] >> (module[0] >> qr::bitNumberShift & 7) & 1) != 0;
        return bit != ((module[0] & qr::maskFlag) != 0);
    });
}

} // namespace t5
