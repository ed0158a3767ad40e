#include "engine/t5l/formats/map_file.h"

#include "engine/t5l/codes.h"
#include "engine/text/text_decoding.h"
#include "engine/values/qt_bytes.h"

#include <QRegularExpression>

namespace t5::t5l {
namespace {

class MapReader {
public:
    void take(const QString& line)
    {
        static const QRegularExpression area(R"(^(\S+) +[0-9A-F]{8} +[0-9A-F]{8} =)");
        static const QRegularExpression sdcc(R"(^(?:([CD]): +)?[0-9A-F]{4}([0-9A-F]{4}) +_(\w+))");
        static const QRegularExpression bl51(
            R"(^([CDIX]):([0-9A-F]{4})H +(PUBLIC|SYMBOL) +_?(\w+)$)");
        static const QRegularExpression lx51(
            R"(^0([012])00([0-9A-F]{4})H +(PUBLIC|SYMBOL|)\b *(?:CODE|[XI]?DATA) +\S+ +_?(\w+)$)");
        if (const auto match = area.match(line); match.hasMatch())
            m_isInRam = match.captured(1) == "DSEG" || match.captured(1) == "ISEG";
        if (const auto match = sdcc.match(line);
            match.hasMatch() && (m_isInRam || match.capturedLength(1) > 0))
            namesIn(match.captured(1) == "C", match.captured(1) == "D")
                .try_emplace(match.captured(2).toUShort(nullptr, 16), match.captured(3));
        for (const auto& match : {bl51.match(line), lx51.match(line)}) {
            const QString memory = match.captured(1);
            const bool isCode = memory == "C" || memory == "1";
            // Local variables share their addresses, and Keil's own names end as they start.
            if (match.hasMatch() && (isCode || match.captured(3) != "SYMBOL") &&
                !match.captured(4).endsWith('_'))
                namesIn(isCode, memory == "X" || memory == "2")
                    .try_emplace(match.captured(2).toUShort(nullptr, 16), match.captured(4));
        }
    }

    Symbols symbols;

private:
    Symbols::Names& namesIn(bool isCode, bool isXdata)
    {
        return isCode ? symbols.code : isXdata ? symbols.xdata : symbols.data;
    }

    bool m_isInRam = false;
};

} // namespace

QString Symbols::placeOf(std::uint16_t address) const
{
    const auto after = code.upper_bound(address);
    if (after == code.begin())
        return {};
    const auto& [start, name] = *std::prev(after);
    return start == address ? name : fill("%1+%2", name, address - start);
}

std::optional<std::uint16_t> Symbols::addressOf(const QString& text) const
{
    for (const auto& [address, name] : code) {
        if (name.compare(text.trimmed(), Qt::CaseInsensitive) == 0)
            return address;
    }
    bool isNumber = false;
    const std::uint16_t address = text.toUShort(&isNumber, 16);
    return isNumber ? std::optional(address) : std::nullopt;
}

Result<Symbols> readMapFile(ByteView contents, const QString& file)
{
    static const QRegularExpression lineEnd("[\r\n\f\\x{85}\\x{2028}]+");
    MapReader reader;
    // Only its paths can be in a code page.
    for (const QString& line : decodeText(contents, file)
                                   .value_or(QString::fromLatin1(toQByteArray(contents)))
                                   .split(lineEnd))
        reader.take(line.simplified());
    if (reader.symbols.code.empty())
        return fail(codes::mapInvalid, file,
                    Tr::tr("It names no code. Choose the .map file of SDCC, or the .map or .m51 "
                           "file of Keil's linker."));
    return std::move(reader.symbols);
}

} // namespace t5::t5l
