#include "engine/t5l/formats/wae.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/mistaken_files.h"
#include "engine/panel/line.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/icl.h"

#include <cmath>

namespace t5::t5l {
namespace {

constexpr std::size_t soundIndexStart = 0x10;
constexpr std::size_t soundAlignment = 0x1000;
constexpr std::uint8_t waeKind = 3;

/// What the low seven bits of a sample stand for, in sixteenths.
const std::array<int, 128>& magnitudes()
{
    static const auto all = [] {
        std::array<int, 128> table{};
        for (int code = 0; int& magnitude : table) {
            magnitude = code <= 32   ? code
                        : code <= 45 ? 2 * code - 33
                                     : std::min(2047, static_cast<int>(std::lround(
                                                          8 * std::exp2((code + 1) / 16.0))));
            ++code;
        }
        return table;
    }();
    return all;
}

} // namespace

Result<Wae> readWae(ByteView contents, const QString& file)
{
    const auto number = [&](std::size_t at) { return readBigEndian(contents.subspan(at, 4)); };
    if (const auto explanation = explainMistakenFile(contents))
        return fail(codes::waeCorrupt, file, *explanation);
    if (contents.size() < soundIndexStart || !startsWith(contents, toBytes("DGUS_2")) ||
        contents[0x0C] != waeKind)
        return fail(codes::waeCorrupt, file,
                    Tr::tr("It does not start as a WAE file does, so it is cut short or another "
                           "kind of file. Get or generate it again."));
    if (number(8) + 8 > contents.size())
        return fail(
            codes::waeCorrupt, file,
            fill(Tr::tr("It is cut short: it has %1 of its %2 bytes. Get or generate it again."),
                 contents.size(), number(8) + 8));

    // Whether the header has the highest number or the count is not known.
    Wae sounds;
    std::uint64_t firstSound = contents.size();
    std::uint64_t total = 0;
    for (int id = 0; id <= highestSoundId; ++id) {
        const std::size_t entry = soundIndexStart + 8 * static_cast<std::size_t>(id);
        if (entry + 8 > firstSound)
            break;
        const std::uint64_t offset = number(entry);
        const std::uint64_t length = number(entry + 4);
        if (offset == 0 || length == 0)
            continue;
        total += length;
        if (offset < entry + 8 || offset + length > contents.size() || total > 4 * contents.size())
            return fail(codes::waeCorrupt, file,
                        fill(Tr::tr("Its sound %1 is damaged or lies past its end. Get or generate "
                                    "the file again."),
                             id));
        firstSound = std::min(firstSound, offset);
        append(sounds[id], contents.subspan(offset, length));
    }
    return sounds;
}

std::optional<Diagnostic> soundChecksumFault(ByteView contents, const QString& file)
{
    if (!checksumFault(contents, file))
        return std::nullopt;
    return Diagnostic{codes::waeOfASet, file,
                      Tr::tr("Its checksum is wrong, so a panel may not load it. Get the file "
                             "again, or unpack and pack it if its sounds are right.")};
}

Bytes writeWae(const Wae& sounds)
{
    Bytes file = toBytes("DGUS_2");
    file.resize(soundAlignment);
    const auto put = [&file](std::size_t at, std::size_t length, std::size_t value) {
        writeBigEndian(std::span(file).subspan(at, length), value);
    };
    for (const auto& [id, sound] : sounds) {
        const std::size_t entry = soundIndexStart + 8 * static_cast<std::size_t>(id);
        put(entry, 4, file.size());
        put(entry + 4, 4, sound.size());
        put(0x0D, 2, static_cast<std::size_t>(id));
        append(file, sound);
        file.resize((file.size() + soundAlignment - 1) / soundAlignment * soundAlignment);
    }
    put(8, 4, file.size() - 8);
    put(0x0C, 1, waeKind);
    put(0x0F, 1, 1);
    const std::uint16_t crc = crc16(ByteView(file).subspan(8));
    put(6, 1, crc);
    put(7, 1, crc >> 8U);
    return file;
}

Samples decodeSound(ByteView sound)
{
    Samples samples;
    samples.reserve(sound.size());
    for (const std::uint8_t code : sound)
        samples.push_back(
            static_cast<std::int16_t>(magnitudes()[code & 0x7FU] * (code < 0x80 ? 16 : -16)));
    return samples;
}

Bytes encodeSound(const Samples& samples)
{
    Bytes sound;
    sound.reserve(samples.size() + 1);
    for (const int sample : samples) {
        const auto code = std::ranges::upper_bound(magnitudes(), std::abs(sample) / 16) -
                          magnitudes().begin() - 1;
        sound.push_back(static_cast<std::uint8_t>(code | (sample < 0 ? 0x80 : 0)));
    }
    // It ends in silence, as with DWIN's tool.
    if (sound.empty() || sound.back() != 0)
        sound.push_back(0);
    return sound;
}

std::chrono::nanoseconds playingTime(std::size_t samples)
{
    return std::chrono::nanoseconds(std::chrono::seconds(1)) / sampleRate *
           static_cast<std::int64_t>(samples);
}

} // namespace t5::t5l
