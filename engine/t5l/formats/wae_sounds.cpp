// The sounds of a WAE file, from and to the files of other programs.

#include "engine/diagnostics/tr.h"
#include "engine/files/file_names.h"
#include "engine/files/files.h"
#include "engine/files/mistaken_files.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/formats/wae.h"

#include <QDir>

#include <samplerate.h>
#include <sndfile.h>

#include <numeric>

namespace t5::t5l {
namespace {

/// Lets libsndfile read from memory.
struct SoundSource {
    ByteView bytes;
    sf_count_t position = 0;

    static SoundSource& of(void* self) { return *static_cast<SoundSource*>(self); }
    static sf_count_t length(void* self) { return std::ssize(of(self).bytes); }
    static sf_count_t tell(void* self) { return of(self).position; }
    static sf_count_t seek(sf_count_t offset, int whence, void* self)
    {
        const sf_count_t from = whence == SEEK_SET   ? 0
                                : whence == SEEK_CUR ? tell(self)
                                                     : length(self);
        return of(self).position = from + std::clamp(offset, -from, length(self) - from);
    }
    static sf_count_t read(void* target, sf_count_t count, void* self)
    {
        count = std::clamp<sf_count_t>(count, 0, length(self) - tell(self));
        std::copy_n(of(self).bytes.begin() + tell(self), count, static_cast<std::uint8_t*>(target));
        of(self).position += count;
        return count;
    }
};

/// Stops once it has more than `most` frames.
std::vector<float> readAsMono(SNDFILE* sound, int channels, std::size_t most)
{
    constexpr sf_count_t framesAtOnce = 1024;
    std::vector<float> mono;
    std::vector<float> frames(static_cast<std::size_t>(framesAtOnce * channels));
    for (sf_count_t count = 0;
         mono.size() <= most && (count = sf_readf_float(sound, frames.data(), framesAtOnce)) > 0;) {
        for (auto frame = frames.begin(); count-- > 0; frame += channels) {
            const float sum = std::accumulate(frame, frame + channels, 0.0F);
            mono.push_back(std::isnan(sum) ? 0 : std::clamp(sum / float(channels), -1.0F, 1.0F));
        }
    }
    return mono;
}

std::vector<float> resampled(const std::vector<float>& mono, int rate)
{
    SRC_DATA job{};
    job.src_ratio = double{sampleRate} / rate;
    std::vector<float> result(static_cast<std::size_t>(double(mono.size()) * job.src_ratio) + 2);
    job.data_in = mono.data();
    job.input_frames = static_cast<long>(mono.size());
    job.data_out = result.data();
    job.output_frames = static_cast<long>(result.size());
    // Its noise is 97 dB down, and a sound has 12 bits.
    src_simple(&job, SRC_SINC_FASTEST, 1);
    result.resize(static_cast<std::size_t>(job.output_frames_gen));
    return result;
}

} // namespace

Result<Bytes> toSound(ByteView source, const QString& file)
{
    constexpr int lowestRate = 1000;
    constexpr int highestRate = 384'000;
    constexpr std::size_t mostSeconds = slotCount * slotBytes / sampleRate;
    SoundSource memory{source};
    SF_VIRTUAL_IO access{SoundSource::length, SoundSource::seek, SoundSource::read, nullptr,
                         SoundSource::tell};
    SF_INFO info{};
    const std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> sound(
        sf_open_virtual(&access, SFM_READ, &info, &memory), sf_close);
    if (!sound || info.samplerate < lowestRate || info.samplerate > highestRate)
        return fail(codes::soundInvalid, file,
                    explainMistakenFile(source).value_or(
                        Tr::tr("It is no sound that can be read. Save it as a WAV file.")));

    const std::size_t most = mostSeconds * static_cast<std::size_t>(info.samplerate);
    std::vector<float> mono = readAsMono(sound.get(), info.channels, most);
    if (mono.empty())
        return fail(codes::soundInvalid, file,
                    Tr::tr("It has no samples, or is cut short. Save it again."));
    if (mono.size() > most)
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("It is longer than the %1 seconds that fill a panel's flash. "
                                "Shorten it."),
                         mostSeconds));
    if (info.samplerate != sampleRate)
        mono = resampled(mono, info.samplerate);
    Samples samples(mono.size());
    src_float_to_short_array(mono.data(), samples.data(), static_cast<int>(mono.size()));
    return encodeSound(samples);
}

Result<Bytes> loadSound(const QString& path)
{
    return readFile(path, 256 * megabyte).and_then([&](const Bytes& source) {
        return toSound(source, path);
    });
}

Bytes toWav(ByteView sound)
{
    Bytes file;
    const auto put = [&file](std::string_view tag, std::initializer_list<std::size_t> numbers) {
        append(file, toBytes(tag));
        for (const std::size_t number : numbers) {
            for (const unsigned shift : {0U, 8U, 16U, 24U})
                file.push_back(static_cast<std::uint8_t>(number >> shift));
        }
    };
    constexpr std::size_t rate = sampleRate;
    constexpr std::size_t plainAndMono = 0x0001'0001;
    constexpr std::size_t twoBytesOf16Bits = 0x0010'0002;
    put("RIFF", {36 + 2 * sound.size()});
    put("WAVEfmt ", {16, plainAndMono, rate, 2 * rate, twoBytesOf16Bits});
    put("data", {2 * sound.size()});
    for (const std::int16_t sample : decodeSound(sound))
        file.insert(file.end(),
                    {static_cast<std::uint8_t>(sample), static_cast<std::uint8_t>(sample >> 8)});
    return file;
}

Result<Wae> loadSoundFolder(const QString& folder, Diagnostics& warnings)
{
    static const QStringList suffixes{"wav", "flac", "ogg", "mp3", "aif", "aiff"};
    const QDir source(folder);
    Wae sounds;
    for (const QFileInfo& file : source.entryInfoList(QDir::Files)) {
        const auto id = leadingNumber(file.fileName());
        if (!id || !suffixes.contains(file.suffix().toLower())) {
            warnings.push_back({codes::strayFile, file.filePath(),
                                Tr::tr("It is not a sound whose name starts with a number, so it "
                                       "was left out. Name a sound like 3_alarm.wav.")});
            continue;
        }
        if (*id > highestSoundId || sounds.contains(*id))
            return fail(codes::soundInvalid, file.filePath(),
                        Tr::tr("Its number is past 255, or is that of another file. Rename it."));
        auto sound = loadSound(file.filePath());
        if (!sound)
            return Failure(sound.error());
        sounds[*id] = std::move(*sound);
    }
    if (sounds.empty())
        return fail(codes::readFailed, folder,
                    Tr::tr("It is no folder with a sound whose name starts with a number. Name the "
                           "sounds like 0.wav or 3_alarm.wav."));
    return sounds;
}

} // namespace t5::t5l
