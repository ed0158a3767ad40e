#pragma once

#include "engine/diagnostics/result.h"
#include "engine/values/bytes.h"

#include <chrono>
#include <map>

// DWIN's WAE file: numbered sounds in mono, at one byte a sample.
namespace t5::t5l {

inline constexpr int sampleRate = 32'000;
inline constexpr int highestSoundId = 0xFF;

using Samples = std::vector<std::int16_t>;
/// As the file has them.
using Wae = std::map<int, Bytes>;

/// A wrong checksum does not stop it.
[[nodiscard]] Result<Wae> readWae(ByteView contents, const QString& file);
/// The warning for one that `readWae()` takes, if its checksum is wrong.
[[nodiscard]] std::optional<Diagnostic> soundChecksumFault(ByteView contents, const QString& file);
[[nodiscard]] Bytes writeWae(const Wae& sounds);

[[nodiscard]] Samples decodeSound(ByteView sound);
[[nodiscard]] Bytes encodeSound(const Samples& samples);
[[nodiscard]] std::chrono::nanoseconds playingTime(std::size_t samples);

/// A WAV file of any rate and any number of channels, or another kind that libsndfile reads.
[[nodiscard]] Result<Bytes> toSound(ByteView source, const QString& file);
[[nodiscard]] Result<Bytes> loadSound(const QString& path);
[[nodiscard]] Bytes toWav(ByteView sound);

/// Of the files whose names start with their numbers. `warnings` gets those that are left out.
[[nodiscard]] Result<Wae> loadSoundFolder(const QString& folder, Diagnostics& warnings);

} // namespace t5::t5l
