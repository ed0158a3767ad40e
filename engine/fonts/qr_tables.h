#pragma once

// The panel has no QR encoder of its own beyond Reed-Solomon: the layout of its one kind of
// symbol (version 7, level L, mask 0) and its GF(256) arithmetic are tables in the font file.

#include "engine/values/bytes.h"

namespace t5::qr {

inline constexpr int side = 45;
inline constexpr std::size_t blockCount = 2;
inline constexpr std::size_t dataPerBlock = 78;
inline constexpr std::size_t checksPerBlock = 20;
inline constexpr std::size_t dataCodewords = blockCount * dataPerBlock;
inline constexpr std::size_t codewordCount = dataCodewords + blockCount * checksPerBlock;

inline constexpr std::size_t logarithmsAt = 0;
inline constexpr std::size_t antilogarithmsAt = 256;
/// Two bytes for each module, row by row: flags, then the number of a codeword.
inline constexpr std::size_t modulesAt = 516;

inline constexpr std::uint8_t dataFlag = 0x80;
/// On a fixed module, this means dark. Data modules always have it.
inline constexpr std::uint8_t darkFlag = 0x40;
inline constexpr std::uint8_t maskFlag = 0x20;
inline constexpr unsigned bitNumberShift = 2;

} // namespace t5::qr

namespace t5 {

inline constexpr std::size_t maxQrBytes = 154;

/// The tables as they follow from ISO/IEC 18004.
[[nodiscard]] const Bytes& standardQrTables();

} // namespace t5
