#pragma once

#include "engine/t5uic1/emulator/panel.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "tests/support/files.h"

namespace t5 {
void PrintTo(Color color, std::ostream* out);
void PrintTo(Point point, std::ostream* out);
void PrintTo(Rect rect, std::ostream* out);
} // namespace t5

namespace t5::test {

inline constexpr Color red{0xF800};
inline constexpr Color green{0x07E0};
inline constexpr Color blue{0x001F};
/// Dropped by enhanced filtering, and kept by normal filtering.
inline constexpr Color nearBlack = Color::fromRgb(16, 16, 16);

/// An image of one colour, which comes through JPEG as exactly that colour.
QImage flatImage(Size size, Color color);
/// Red, with a green 16x16 block at the top left and a blue one at the bottom right.
QImage markedImage(Size size);
/// Hard to compress, like a photograph.
QImage noisyImage(Size size);

/// Picture 0 is blue and picture 1 a `markedImage()`, upright for `rotation`. Library 9 has:
/// 0, 1 and 2, which are 16x8 in red, green and blue; 3, which is 24x8 in black, near black and
/// red.
DwinSet sampleSet(Rotation rotation = Rotation::Deg0, PanelModel model = {});
Panel panelWith(const DwinSet& set, Kernel kernel = Kernel::V23);

void send(Panel& panel, std::initializer_list<Command> commands);
std::vector<std::string> warningsOf(const Panel& panel);

Surface toSurface(const QImage& image);

/// The box around the pixels of this colour.
Rect extentOf(const Surface& surface, Color color);
int countOf(const Surface& surface, Color color);

/// On a difference, it saves both images and a mask of the difference, and says where.
testing::AssertionResult samePixels(const QImage& actual, const QImage& expected);
testing::AssertionResult samePixels(const Surface& actual, const Surface& expected);

/// What zbarimg reads, one code a line.
QString scanWithZbar(const Surface& screen);

} // namespace t5::test
