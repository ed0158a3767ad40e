#pragma once

#include "engine/diagnostics/diagnostic.h"
#include "engine/panel/line.h"

#include <bitset>
#include <functional>

namespace t5 {

enum class Flow : std::uint8_t {
    ToPanel,
    FromPanel,
    /// At the panel itself, such as a touch. See `Device::operate()`.
    Local
};

/// By the index of `Dialect::codes()`.
using FindingBits = std::bitset<64>;

/// A frame in words.
struct LogLine {
    /// Such as "text", "handshake-ok" or "stray bytes".
    QString name;
    /// NAME=VALUE for each.
    QString fields;
    /// The same, shortened.
    QString brief = fields;
};

/// How to read the bytes on the line of one family of panels.
class Dialect {
public:
    /// Consumes its argument up to the end of the next piece, as `Framer::next()` does.
    using Splitter = std::function<std::optional<StreamPiece>(ByteView&)>;

    virtual ~Dialect() = default;

    [[nodiscard]] virtual Splitter splitter() const = 0;
    /// The opcode and data of a whole frame. Empty if its CRC is wrong.
    [[nodiscard]] virtual ByteView bodyOf(ByteView frame) const = 0;
    [[nodiscard]] virtual LogLine lineOf(ByteView body, Flow flow) const = 0;
    /// The opcodes with a name that has this word in it.
    [[nodiscard]] virtual std::bitset<256> opcodesNamed(const QString& word) const = 0;
    /// The part of a body that may be text to show.
    [[nodiscard]] virtual ByteView textIn(ByteView body) const = 0;
    /// Of all that the emulator can find in a stream.
    [[nodiscard]] virtual const std::vector<DiagnosticCode>& codes() const = 0;
};

} // namespace t5
