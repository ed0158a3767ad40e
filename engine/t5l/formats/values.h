#pragma once

#include "engine/t5l/formats/fields.h"

namespace t5::t5l {

/// The 128 KB of variables.
class Ram {
public:
    static constexpr std::size_t size = 0x20000;

    [[nodiscard]] std::uint16_t word(Vp vp) const
    {
        return static_cast<std::uint16_t>(readBigEndian(bytes(vp, 2)));
    }
    void setWord(Vp vp, int value);
    /// Both stop at the end of the space.
    [[nodiscard]] ByteView bytes(Vp vp, std::size_t count) const;
    void write(Vp vp, ByteView data);

private:
    Bytes m_bytes = Bytes(size);
};

[[nodiscard]] Bytes wordBytes(std::initializer_list<int> words);

enum class ValueType : std::uint8_t {
    Int16,
    Int32,
    HighByte,
    LowByte,
    Int64,
    Uint16,
    Uint32,
    Float,
    Double
};
[[nodiscard]] QString toString(ValueType type);
[[nodiscard]] int wordsOf(ValueType type);

/// The number times 10 ^ `decimals`, which is how integers are stored anyway.
[[nodiscard]] std::int64_t readUnits(const Ram& ram, Vp vp, ValueType type, int decimals);
/// The words at `vp` once they hold that.
[[nodiscard]] Bytes withUnits(const Ram& ram, Vp vp, ValueType type, int decimals,
                              std::int64_t units);

/// With the low `digits` before the point, and without the zeros in front unless `padded`.
[[nodiscard]] std::string formatUnits(std::int64_t units, int digits, int decimals, bool padded);

/// Which part of a word: all of it, a byte, or from 0x10 on one bit.
enum class WordPart : std::uint8_t { Whole, HighByte, LowByte, FirstBit = 0x10 };
[[nodiscard]] QString toString(WordPart part);

/// A whole word is signed.
[[nodiscard]] int readPart(const Ram& ram, Vp vp, WordPart part);
void writePart(Ram& ram, Vp vp, WordPart part, int value);

/// What ends at a byte of 00 or FF, or for `isUtf16` at such a word.
[[nodiscard]] ByteView textAt(const Ram& ram, Vp vp, std::size_t mostBytes, bool isUtf16);

/// The result for `value` on a straight line through two points, and kept between them.
[[nodiscard]] int interpolate(int value, int from, int to, int resultFrom, int resultTo);

} // namespace t5::t5l
