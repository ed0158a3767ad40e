#include "engine/fonts/qr_tables.h"

#include "engine/pixels/geometry.h"

#include <array>
#include <bit>
#include <cstdlib>

namespace t5 {
namespace {

constexpr int last = qr::side - 1;
constexpr int timingLine = 6;

/// `value` followed by its BCH check bits.
constexpr unsigned withCheckBits(unsigned value, unsigned generator)
{
    const auto width = [](unsigned bits) { return static_cast<int>(std::bit_width(bits)); };
    const unsigned shifted = value << (width(generator) - 1);
    unsigned remainder = shifted;
    while (width(remainder) >= width(generator))
        remainder ^= generator << (width(remainder) - width(generator));
    return shifted | remainder;
}

class ModuleTable {
public:
    ModuleTable()
    {
        for (int i = 0; i < qr::side; ++i) {
            setFixed({i, timingLine}, i % 2 == 0);
            setFixed({timingLine, i}, i % 2 == 0);
        }
        addAlignmentPatterns();
        for (const Point centre : {Point{3, 3}, Point{last - 3, 3}, Point{3, last - 3}})
            addRings(centre, {true, true, false, true, false});
        addFormat();
        addVersion();
        addData();
    }

    void appendTo(Bytes& tables) const
    {
        for (const Module& module : m_modules) {
            tables.push_back(module.flags);
            tables.push_back(module.codeword);
        }
    }

private:
    struct Module {
        bool taken = false;
        std::uint8_t flags = 0;
        std::uint8_t codeword = 0;
    };

    Module& at(Point p)
    {
        const int index = p.y * qr::side + p.x;
        return m_modules[static_cast<std::size_t>(index)];
    }

    void setFixed(Point p, bool dark)
    {
        if (Rect{0, 0, last, last}.contains(p))
            at(p) = {true, dark ? qr::darkFlag : std::uint8_t{0}, 0};
    }

    /// Squares around `centre`, from the inside out.
    void addRings(Point centre, std::initializer_list<bool> dark)
    {
        const int reach = static_cast<int>(dark.size()) - 1;
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x)
                setFixed(centre + Point{x, y}, dark.begin()[std::max(std::abs(x), std::abs(y))]);
        }
    }

    void addAlignmentPatterns()
    {
        for (const Point centre : {Point{22, 6}, Point{6, 22}, Point{22, 22}, Point{38, 22},
                                   Point{22, 38}, Point{38, 38}})
            addRings(centre, {true, false, true});
    }

    void addFormat()
    {
        constexpr unsigned levelLMask0 = 0b01000;
        constexpr unsigned bits = withCheckBits(levelLMask0, 0x537) ^ 0x5412U;
        const auto pastTiming = [](int i) { return i < timingLine ? i : i + 1; };
        for (int i = 0; i < 15; ++i) {
            const bool dark = (bits >> i & 1U) != 0;
            setFixed(i < 8 ? Point{8, pastTiming(i)} : Point{pastTiming(14 - i), 8}, dark);
            setFixed(i < 8 ? Point{last - i, 8} : Point{8, last - 14 + i}, dark);
        }
        setFixed({8, last - 7}, true);
    }

    void addVersion()
    {
        constexpr unsigned bits = withCheckBits(7, 0x1F25);
        for (int i = 0; i < 18; ++i) {
            const bool dark = (bits >> i & 1U) != 0;
            setFixed({last - 10 + i % 3, i / 3}, dark);
            setFixed({i / 3, last - 10 + i % 3}, dark);
        }
    }

    /// The symbol interleaves the two blocks, and the table numbers them one after the other.
    static std::uint8_t codewordAt(std::size_t position)
    {
        const bool isData = position < qr::dataCodewords;
        const std::size_t start = isData ? 0 : qr::dataCodewords;
        const std::size_t blockLength = isData ? qr::dataPerBlock : qr::checksPerBlock;
        position -= start;
        return static_cast<std::uint8_t>(start + position % qr::blockCount * blockLength +
                                         position / qr::blockCount);
    }

    void addData()
    {
        std::size_t bit = 0;
        bool upwards = true;
        for (int right = last; right > 0; right -= right == timingLine + 2 ? 3 : 2) {
            for (int step = 0; step < 2 * qr::side; ++step) {
                const Point p{right - step % 2, upwards ? last - step / 2 : step / 2};
                if (at(p).taken)
                    continue;
                const std::size_t flags = qr::dataFlag | qr::darkFlag |
                                          ((p.x + p.y) % 2 == 0 ? qr::maskFlag : 0U) |
                                          (7 - bit % 8) << qr::bitNumberShift;
                at(p) = {true, static_cast<std::uint8_t>(flags), codewordAt(bit / 8)};
                ++bit;
            }
            upwards = !upwards;
        }
    }

    std::array<Module, std::size_t{qr::side} * qr::side> m_modules{};
};

Bytes generateTables()
{
    Bytes tables(qr::antilogarithmsAt + 256);
    unsigned power = 1;
    for (std::size_t exponent = 0; exponent < 256; ++exponent) {
        tables[qr::antilogarithmsAt + exponent] = static_cast<std::uint8_t>(power);
        if (exponent < 255)
            tables[qr::logarithmsAt + power] = static_cast<std::uint8_t>(exponent);
        power = power << 1U ^ (power >= 0x80 ? 0x11DU : 0U);
    }
    append(tables, Bytes{0x5A, 0xA5, 0x00, qr::side});
    ModuleTable().appendTo(tables);
    return tables;
}

} // namespace

const Bytes& standardQrTables()
{
    static const Bytes tables = generateTables();
    return tables;
}

} // namespace t5
