#pragma once

#include "engine/panel/dwin_set.h"
#include "engine/t5l/emulator/panel.h"
#include "tests/support/files.h"
#include "tests/support/panels.h"

namespace t5::test {

/// Hex bytes, in which "@0C" goes to that offset and leaves zeros behind.
Bytes sparseHex(const QString& text, std::size_t length);

/// A small T5L set, whose records are written out as bytes and so owe nothing to the readers.
///
/// Pages 0, 1 and 2 are black, blue and white. The icons are in slot 40: 0 to 2 are 16x8 in red,
/// green and blue, 3 is 32x8 with a black half and a red one, and 10 to 21 are red and 8 high, each
/// as wide as its number. The 0# font has the code of a glyph as the bits of its top row.
struct T5lSet {
    explicit T5lSet(Size screen = {160, 128});

    /// From the type on, at offset 1.
    void display(int page, const QString& record);
    /// The FE that starts each further block is put in.
    void touch(const QString& record, std::size_t length = 16);

    DwinSet files() const;
    t5l::Panel boot(t5l::PanelOptions options = {}) const;
    /// Returns the folder that holds DWIN_SET.
    QString save(const Scratch& scratch, const QString& folder = "set") const;

    Bytes config;
    std::map<int, std::vector<Bytes>> displays;
    Bytes touches;
    t5l::Icl pages;
    t5l::Icl icons;
    std::vector<SetFile> others;
};

PackedIcon iclImage(const QImage& image);

/// Code for the 8051 at address 0, with the mark that a panel wants.
Bytes markedProgram(const QString& code);
/// In records of 16 bytes.
QByteArray intelHex(ByteView image);
/// A page of the DGUS tool's project that has one display, as .NET serialises it.
Bytes toolPage(const QString& name, int vp, Point at);
/// Half a second of 440 Hz at half volume, in both channels at 44,100 Hz.
Bytes sampleWav();

/// Writes variables as a host does, and drops the acknowledgement.
void poke(t5l::Panel& panel, int vp, const Bytes& data);
inline void poke(t5l::Panel& panel, int vp, const char* hexData)
{
    poke(panel, vp, hex(hexData));
}
/// The words that a read gives, in hex.
std::string peek(t5l::Panel& panel, int vp, int words = 1);
/// Returns what the panel sends for it, in hex.
std::string tap(t5l::Panel& panel, Point point, Duration length = {});

/// Reads back cells of the sample font at a width of 8. An empty cell is a space.
std::string lettersAt(const Surface& screen, Point start, int count, int pitch = 8,
                      Color color = red);

} // namespace t5::test
