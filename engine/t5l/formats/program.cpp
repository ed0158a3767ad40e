#include "engine/t5l/formats/program.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/mistaken_files.h"
#include "engine/t5l/codes.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QRegularExpression>

#include <bitset>
#include <numeric>

namespace t5::t5l {
namespace {

/// Two bytes that allow the debugger, and then the letters.
constexpr std::size_t markOffset = 0xF8;
constexpr std::string_view programMark = "\xFF\xFF"
                                         "DWINT5";
constexpr std::size_t markEnd = markOffset + programMark.size();

bool hasMark(ByteView image)
{
    return image.size() >= markEnd &&
           startsWith(image.subspan(markOffset + 2), toBytes(programMark.substr(2)));
}

QString tooLargeForCore()
{
    return Tr::tr("It does not fit the 64 KB of the 8051 core. Check that it was built for a T5L.");
}

class IntelHex {
public:
    /// Returns what is wrong with the line, if anything.
    QString take(const QString& line)
    {
        enum Type : std::uint8_t { Data, End, Segment, StartSegment, Linear, StartLinear };
        static const QRegularExpression form("^:[0-9A-Fa-f]{10,520}$");
        const Bytes record = copyOf(QByteArray::fromHex(line.toLatin1()));
        if (!form.match(line).hasMatch() || line.size() != 11 + 2 * record[0] ||
            record[3] > StartLinear)
            return Tr::tr("It is no record of Intel HEX. Build the program again.");
        if (std::accumulate(record.begin(), record.end(), 0) % 256 != 0)
            return Tr::tr("Its checksum is wrong. Build the program again.");
        if (hasEnded && record[3] != End)
            return Tr::tr("It follows the end record. Link the parts into one program.");

        const ByteView data = ByteView(record).subspan(4, record[0]);
        hasEnded = record[3] == End;
        if (record[3] == Segment || record[3] == Linear)
            m_base = readBigEndian(data.first(std::min<std::size_t>(data.size(), 2)))
                     << (record[3] == Segment ? 4U : 16U);
        return record[3] == Data && !data.empty()
                   ? put(m_base + readBigEndian(ByteView(record).subspan(1, 2)), data)
                   : QString();
    }

    Bytes image;
    std::bitset<mostProgramBytes> isUsed;
    bool hasEnded = false;

private:
    QString put(std::size_t address, ByteView data)
    {
        if (address + data.size() > mostProgramBytes)
            return tooLargeForCore();
        image.resize(std::max(image.size(), address + data.size()), 0xFF);
        for (const std::uint8_t byte : data) {
            if (isUsed[address] && image[address] != byte)
                return fill(Tr::tr("An earlier line has other code for %1. Link the program so "
                                   "that its parts do not overlap."),
                            QString::asprintf("%04zX", address));
            isUsed[address] = true;
            image[address++] = byte;
        }
        return {};
    }

    std::size_t m_base = 0;
};

Result<QByteArray> marked(Bytes image, bool hasRoom, const QString& file)
{
    if (hasMark(image))
        return toQByteArray(image);
    if (!hasRoom)
        return fail(codes::programInvalid, file,
                    Tr::tr("It has code at 00F8 to 00FF, where a T5L needs the mark DWINT5. Keep "
                           "those bytes free, as DWIN's start-up file does."));
    image.resize(std::max(image.size(), markEnd), 0xFF);
    std::ranges::copy(toBytes(programMark), &image[markOffset]);
    return toQByteArray(image);
}

Result<QByteArray> imageOfHex(QString text, const QString& file)
{
    static const QRegularExpression lineEnd("\r\n|[\r\n\\x{85}\\x{2028}]");
    // Old tools end a text file with Ctrl+Z, and some pad it with zeros.
    text.remove(QChar(0x1A)).remove(QChar(0)).remove(QChar::ByteOrderMark);
    IntelHex hex;
    for (int number = 1; const QString& line : text.split(lineEnd)) {
        if (const QString fault = line.trimmed().isEmpty() ? QString() : hex.take(line.trimmed());
            !fault.isEmpty())
            return fail(codes::programInvalid, file, fill(Tr::tr("Line %1: %2"), number, fault));
        ++number;
    }
    if (!hex.hasEnded)
        return fail(codes::programInvalid, file,
                    Tr::tr("It has no end record, so it is cut short. Build the program again."));
    if (!hex.isUsed[0])
        return fail(codes::programInvalid, file,
                    Tr::tr("It has no code at address 0, where the core starts. Link it there."));
    bool hasRoom = true;
    for (std::size_t address = markOffset; address < markEnd; ++address)
        hasRoom = hasRoom && !hex.isUsed[address];
    return marked(std::move(hex.image), hasRoom, file);
}

} // namespace

Result<QByteArray> programImage(ByteView contents, const QString& file)
{
    static const QRegularExpression hexName(R"(\.(hex|ihx|ihex)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (contents.empty())
        return fail(codes::programInvalid, file, Tr::tr("It is empty. Build the program again."));
    if (const auto explanation = hasMark(contents) ? std::nullopt : explainMistakenFile(contents))
        return fail(codes::programInvalid, file, *explanation);
    if (const auto text = decodeText(contents, file);
        !hasMark(contents) && (file.contains(hexName) || (text && text->trimmed().startsWith(':'))))
        return imageOfHex(text.value_or(QString::fromLatin1(toQByteArray(contents))), file);

    if (contents.size() > mostProgramBytes)
        return fail(codes::programInvalid, file, tooLargeForCore());

    if (!hasMark(contents) && std::ranges::all_of(contents, [](std::uint8_t byte) {
            return (byte >= ' ' && byte < 0x7F) || (byte >= '\t' && byte <= '\r');
        }))
        return fail(codes::programInvalid, file,
                    Tr::tr("It is text, and not Intel HEX. Name the .bin, .hex or .ihx file that "
                           "the compiler has made."));
    const ByteView place = contents.first(std::min(contents.size(), markEnd))
                               .subspan(std::min(contents.size(), markOffset));
    const auto isAll = [&](int filler) {
        return std::ranges::count(place, filler) == std::ssize(place);
    };
    return marked({contents.begin(), contents.end()}, isAll(0x00) || isAll(0xFF), file);
}

bool isByteCode(const QString& name)
{
    return name.startsWith("DWINOS", Qt::CaseInsensitive);
}

std::optional<QString> whyNotRun(const QString& name, ByteView contents)
{
    constexpr std::size_t byteCodeEntry = 0x1000;
    constexpr std::size_t mostByteCode = 0x8000;
    if (isByteCode(name) && (contents.size() < byteCodeEntry + 4 || contents.size() > mostByteCode))
        return Tr::tr("DWIN OS code starts at byte 4,096 and ends by 32,768, and this file does "
                      "not, so it is not run. Assemble it again.");
    if (isByteCode(name))
        return std::nullopt;
    if (contents.size() > mostProgramBytes)
        return tooLargeForCore();
    if (!hasMark(contents))
        return Tr::tr("It lacks the mark DWINT5 at 00FA, or is encrypted, so it is not run. Build "
                      "it with DWIN's start-up file, or name it as a project's program.");
    return std::nullopt;
}

} // namespace t5::t5l
