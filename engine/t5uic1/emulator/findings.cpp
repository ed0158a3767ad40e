#include "engine/t5uic1/emulator/findings.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"

namespace t5 {
namespace {

struct Wording {
    Finding finding;
    std::string_view code;
    /// %1 and %2 are the detail's numbers, and %3 is the first of them in hex.
    const char* message;
};

constexpr std::array<Wording, findingCount> wordings{{
    {Finding::StrayBytes, "stray-bytes",
     QT_TRANSLATE_NOOP(
         "t5",
         "Bytes outside any frame were skipped. Start each frame with AA, and "
         "keep CC 33 C3 3C out of its data. Frames that start with 5A A5 need the set of a T5L.")},
    {Finding::UnfinishedFrame, "frame-unfinished",
     QT_TRANSLATE_NOOP("t5", "The stream ends inside a frame, which is not carried out. It may be "
                             "cut short: a frame ends with CC 33 C3 3C.")},
    {Finding::FrameOverrun, "frame-overrun",
     QT_TRANSLATE_NOOP("t5", "A frame has no tail within 1024 data bytes, and was dropped. End "
                             "each frame with CC 33 C3 3C.")},
    {Finding::FrameTooLong, "frame-too-long",
     QT_TRANSLATE_NOOP("t5", "Command %3 has more than 248 data bytes. It is carried out here, but "
                             "a panel may not: split it.")},
    {Finding::FrameTooShort, "frame-too-short",
     QT_TRANSLATE_NOOP("t5", "A frame is too short for command %3, and was dropped. Check its "
                             "fields, and that CC 33 C3 3C is not among them.")},
    {Finding::ExtraBytes, "extra-bytes",
     QT_TRANSLATE_NOOP("t5", "Command %3 has bytes after its last field, which were ignored. If "
                             "they are a CRC, switch CRC on in the CFG file.")},
    {Finding::BadValue, "bad-value",
     QT_TRANSLATE_NOOP("t5", "Command %3 has a mode, font, bank, key or data that is not defined, "
                             "and was dropped. Check its fields.")},
    {Finding::OutOfRange, "out-of-range",
     QT_TRANSLATE_NOOP("t5", "Command %3 has a field outside the guide's range. It is carried out "
                             "here, but a panel may not: check its fields.")},
    {Finding::UnknownOpcode, "unknown-opcode",
     QT_TRANSLATE_NOOP("t5", "%3 is no T5UIC1 command, and was skipped. Leave it out.")},
    {Finding::ForeignOpcode, "foreign-opcode",
     QT_TRANSLATE_NOOP("t5",
                       "This is an Ender-3 V3 SE's firmware, or another that speaks the T5L's "
                       "\"TA\" commands. A T5UIC1 skips them. Use firmware built for a T5UIC1.")},
    {Finding::ReplyFromHost, "reply-from-host",
     QT_TRANSLATE_NOOP("t5", "Frame %3 is one that only the panel sends, and was skipped. Record "
                             "the host's transmit line alone.")},
    {Finding::KernelLacksCommand, "kernel-command",
     QT_TRANSLATE_NOOP("t5", "The Ender kernel lacks command %3 in this form, and skips it. Draw "
                             "it with other commands, or update the kernel.")},
    {Finding::CrcMismatch, "crc-mismatch",
     QT_TRANSLATE_NOOP("t5", "A frame failed its CRC, and was answered with FF 01. Send a "
                             "CRC-16/MODBUS, low byte first, or switch CRC off in the CFG file.")},
    {Finding::MemoryRange, "memory-range",
     QT_TRANSLATE_NOOP("t5", "Command %3 reaches the last byte of the memory or goes past it, so "
                             "it does nothing and gets no reply. Stop short of that byte.")},
    {Finding::MissingPicture, "missing-picture",
     QT_TRANSLATE_NOOP("t5", "Bank %1 holds no picture, so nothing is drawn. Add a JPEG whose "
                             "name starts with %1 to the set.")},
    {Finding::UnusablePicture, "unusable-picture",
     QT_TRANSLATE_NOOP("t5", "The picture in bank %1 is damaged, too large, or not a baseline "
                             "4:4:4 or 4:2:0 JPEG, so nothing is drawn. Check the set.")},
    {Finding::WrongPictureSize, "picture-misfit",
     QT_TRANSLATE_NOOP("t5", "The picture in bank %1 is not the size of the screen. Store it at "
                             "the panel's physical size, before rotation.")},
    {Finding::MissingIcon, "missing-icon",
     QT_TRANSLATE_NOOP("t5", "Library %1 has no icon %2, so nothing is drawn. Add it to %1.ICO, or "
                             "use the set that this firmware was made for.")},
    {Finding::UnusableIcon, "unusable-icon",
     QT_TRANSLATE_NOOP("t5", "Icon %2 of library %1 is damaged, too large, or not a baseline 4:4:4 "
                             "or 4:2:0 JPEG, so nothing is drawn. Check the set.")},
    {Finding::OddWidthIcon, codes::iconOddWidth.name,
     QT_TRANSLATE_NOOP("t5", "An icon is 4:4:4 with an odd width, which real panels shred. Save it "
                             "as 4:2:0.")},
    {Finding::MissingSramIcon, "missing-sram-icon",
     QT_TRANSLATE_NOOP("t5", "SRAM holds no whole baseline 4:4:4 or 4:2:0 JPEG at address %1, so "
                             "nothing is drawn. Write one with command 31 first.")},
    {Finding::NumberOverflow, codes::numberOverflow.name,
     QT_TRANSLATE_NOOP("t5", "A number does not fit %1 integer and %2 decimal places. Its low "
                             "digits are shown here: give it more places.")},
    {Finding::LoneLeadByte, "lone-lead-byte",
     QT_TRANSLATE_NOOP("t5", "A text ends in the first half of a two-byte character, which was "
                             "dropped. Send ASCII or GB2312.")},
    {Finding::NotGb2312, "not-gb2312",
     QT_TRANSLATE_NOOP("t5", "A text has a byte of 80 or more that starts no GB2312 character. It "
                             "takes the next byte with it: send ASCII or GB2312.")},
    {Finding::Utf8Text, "text-utf8",
     QT_TRANSLATE_NOOP("t5",
                       "A text looks like UTF-8, which the panel shows as Chinese characters. Send "
                       "ASCII or GB2312, or give the letters slots in the font.")},
    {Finding::BrokenQrTables, codes::fontQrTables.name,
     QT_TRANSLATE_NOOP("t5", "The font's QR tables are damaged, so this code is garbled. Use a "
                             "font that keeps bytes 1E900 to 1FAD5.")},
    {Finding::NeverRefreshed, "never-refreshed",
     QT_TRANSLATE_NOOP("t5", "The last drawing does not show, because the Ender kernel waits for "
                             "command 3D. End each batch with AA 3D.")},

    {Finding::MissingLibrary, "missing-icon",
     QT_TRANSLATE_NOOP(
         "t5", "There is no %1.ICO, so none of its icons is drawn, and %2.ICO has these icons. "
               "Export the set with --firmware, which numbers it for this firmware.")},

    {Finding::DacaiSlantedLine, "clone-command",
     QT_TRANSLATE_NOOP(
         "t5", "DACAI panels draw a slanted line as an L. Use upright and level lines only.")},
    {Finding::DacaiRotation, "clone-command",
     QT_TRANSLATE_NOOP("t5", "DACAI panels cannot rotate. Keep the Ender-3 V2's rotation of 90°.")},
    {Finding::DacaiBacklight, "clone-command",
     QT_TRANSLATE_NOOP("t5",
                       "The backlight of DACAI panels goes from 0 to 63. Set it within that.")},
    {Finding::DacaiEdge, "clone-command",
     QT_TRANSLATE_NOOP("t5", "DACAI panels leave out what lies past the edge, which a DWIN moves "
                             "onto it. Keep to x = 271 and y = 479.")},
    {Finding::DacaiIgnores, "clone-command",
     QT_TRANSLATE_NOOP("t5", "DACAI panels ignore bitmaps, EAN-13 codes, icons from SRAM and the "
                             "extension port. Use icons on the card.")},
    {Finding::TjcPoints, "clone-command",
     QT_TRANSLATE_NOOP("t5", "TJC panels draw points unreliably. Use small rectangles.")},
    {Finding::TjcFont, "clone-command",
     QT_TRANSLATE_NOOP("t5",
                       "TJC panels have only the fonts from 8x16 to 16x32. Choose one of those.")},
    {Finding::SynwitQrCode, "clone-command",
     QT_TRANSLATE_NOOP("t5", "A QR code hangs SYNWIT and VIEWE panels. Use an icon of the code.")},

    {Finding::GuessRefresh, "guess-refresh",
     QT_TRANSLATE_NOOP("t5", "Command 3D is assumed to do nothing on kernel V2.3.")},
    {Finding::GuessCrc, "guess-crc",
     QT_TRANSLATE_NOOP("t5", "The CRC is assumed to be CRC-16/MODBUS over command and data, low "
                             "byte first.")},
    {Finding::GuessSramLastByte, "guess-sram-last-byte",
     QT_TRANSLATE_NOOP("t5", "The last byte of SRAM is assumed to be writable.")},
    {Finding::GuessErasedFlash, "guess-erased-flash",
     QT_TRANSLATE_NOOP("t5", "Flash that was never written is assumed to read FF.")},
    {Finding::GuessRotationKeepsPixels, "guess-rotation",
     QT_TRANSLATE_NOOP("t5", "A change of rotation is assumed to leave the pixels on the glass "
                             "where they are.")},
    {Finding::GuessReversedCorners, "guess-reversed-corners",
     QT_TRANSLATE_NOOP("t5", "Reversed corners in command %3 are assumed to be sorted.")},
    {Finding::GuessLineSteps, "guess-line-steps",
     QT_TRANSLATE_NOOP("t5", "A slanted line is assumed to take the nearest pixel at each step.")},
    {Finding::GuessProportionalText, "guess-proportional",
     QT_TRANSLATE_NOOP("t5", "Proportional text is assumed to drop empty columns and add one "
                             "pixel, with half a cell for a space.")},
    {Finding::GuessControlCodes, "guess-control-codes",
     QT_TRANSLATE_NOOP("t5", "Character %3 is assumed to be drawn like any other glyph.")},
    {Finding::GuessWideScaling, "guess-gb2312-scaling",
     QT_TRANSLATE_NOOP("t5", "GB2312 glyphs are assumed to be scaled from 16x16 by repeating or "
                             "dropping rows and columns.")},
    {Finding::GuessTextClipping, "guess-text-clipping",
     QT_TRANSLATE_NOOP("t5", "Text is assumed to be clipped at the edge, not wrapped.")},
    {Finding::GuessShortFont, "guess-short-font",
     QT_TRANSLATE_NOOP("t5", "The set's font ends early. The panel is assumed to keep the rest of "
                             "its old font, which the built-in font stands in for.")},
    {Finding::GuessMinusSign, "guess-minus-sign",
     QT_TRANSLATE_NOOP("t5", "A minus sign is assumed to stand at x, before any padding.")},
    {Finding::GuessBigDigits, "guess-big-digits",
     QT_TRANSLATE_NOOP("t5", "Both sizes of big digits are assumed to start at font offset 27400, "
                             "where the factory font has none.")},
    {Finding::GuessEnhancedFilter, "guess-enhanced-filter",
     QT_TRANSLATE_NOOP("t5", "Enhanced filtering is assumed to drop pixels whose red, green and "
                             "blue are all below one eighth.")},
    {Finding::GuessIconAdvance, "guess-icon-advance",
     QT_TRANSLATE_NOOP("t5", "Several icons in one command are assumed to stand side by side.")},
    {Finding::GuessCacheAreaZero, "guess-cache-area-0",
     QT_TRANSLATE_NOOP("t5", "Command 25 with a first byte of 0 is assumed to fill area 0.")},
    {Finding::GuessLoadOrder, "guess-load-order",
     QT_TRANSLATE_NOOP("t5", "Several files of the set claim bank %1. They are assumed to load by "
                             "number, and a picture before a library.")},
    {Finding::GuessAnimation, "guess-animation",
     QT_TRANSLATE_NOOP("t5", "An animation is assumed to draw opaque frames, the first as it is "
                             "switched on.")},
    {Finding::GuessQrBox, "guess-qr-box",
     QT_TRANSLATE_NOOP("t5", "A QR code is assumed to be black on white, with its spare row and "
                             "column at the bottom and right.")},
    {Finding::GuessEan13Box, "guess-ean13-box",
     QT_TRANSLATE_NOOP("t5", "The margins, bar heights and digits of an EAN-13 code are assumed.")},
    {Finding::GuessDacai, "guess-dacai",
     QT_TRANSLATE_NOOP(
         "t5", "A DACAI is drawn as its owners report, which is not verified: it filters only pure "
               "black, and command 27 copies a row more and takes bit 7 the other way round.")},
}};

static_assert([] {
    for (std::size_t i = 0; i < wordings.size(); ++i) {
        if (static_cast<std::size_t>(wordings[i].finding) != i)
            return false;
    }
    return true;
}());

} // namespace

DiagnosticCode codeOf(Finding finding)
{
    return {wordings.at(static_cast<std::size_t>(finding)).code,
            finding < Finding::GuessRefresh ? Severity::Warning : Severity::Note};
}

QString messageOf(Finding finding, FindingDetail detail)
{
    return Tr::tr(wordings.at(static_cast<std::size_t>(finding)).message)
        .replace("%1", QString::number(detail.first))
        .replace("%2", QString::number(detail.second))
        .replace("%3", QString::number(detail.first, 16).toUpper().rightJustified(2, '0'));
}

} // namespace t5
