#pragma once

#include "engine/pixels/geometry.h"
#include "engine/values/bytes.h"

namespace t5 {

/// Bitmap rows are padded to whole bytes, and the leftmost pixel is bit 7.
[[nodiscard]] constexpr std::size_t bytesPerRow(int width)
{
    return static_cast<std::size_t>(width + 7) / 8;
}

/// One bit for each pixel, in the layout of the panel's fonts and of command 08.
struct BitmapView {
    Size size;
    ByteView bits;

    /// `p` must be inside the bitmap.
    [[nodiscard]] bool at(Point p) const
    {
        const auto index = static_cast<std::size_t>(p.y) * bytesPerRow(size.width) +
                           static_cast<std::size_t>(p.x / 8);
        return (bits[index] & (0x80 >> (p.x % 8))) != 0;
    }
};

/// A `BitmapView` that owns its bits.
class Bitmap {
public:
    Bitmap() = default;
    explicit Bitmap(Size size);

    [[nodiscard]] Size size() const { return m_size; }
    [[nodiscard]] Rect bounds() const { return Rect::at({}, m_size); }
    [[nodiscard]] const Bytes& bits() const { return m_bits; }
    [[nodiscard]] BitmapView view() const { return {m_size, m_bits}; }

    /// Pixels outside the bitmap read as clear, and writing them does nothing.
    [[nodiscard]] bool at(Point p) const { return bounds().contains(p) && view().at(p); }
    void set(Point p, bool on);

    /// A bitmap of `size` whose pixels are `isSet(Point)`.
    template <class Predicate>
    [[nodiscard]] static Bitmap generate(Size size, Predicate isSet)
    {
        Bitmap result(size);
        for (int y = 0; y < size.height; ++y) {
            for (int x = 0; x < size.width; ++x)
                result.set({x, y}, isSet(Point{x, y}));
        }
        return result;
    }

    bool operator==(const Bitmap&) const = default;

private:
    Size m_size;
    Bytes m_bits;
};

/// `area` may reach outside the bitmap; those pixels are clear.
[[nodiscard]] Bitmap cropped(BitmapView source, Rect area);
/// Nearest neighbour: source = floor(target * old size / new size).
[[nodiscard]] Bitmap scaled(BitmapView source, Size size);
[[nodiscard]] Bitmap inverted(BitmapView source);
/// The set pixels as rectangles that do not overlap: equal runs in adjacent rows are joined.
[[nodiscard]] std::vector<Rect> rectanglesOf(BitmapView source);

} // namespace t5
