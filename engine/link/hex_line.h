#pragma once

#include <QString>

#include <optional>

namespace t5 {

/// Takes from each line of hex text what a terminal, a logger, a dump or source code has put
/// around the bytes.
class HexLineCleaner {
public:
    /// Nothing for a line that was received. `isFirst` is whether no bytes have come before it.
    [[nodiscard]] std::optional<QString> clean(QString line, bool isFirst);

private:
    /// Offsets without a colon look like bytes, so they count only in a text that starts with 0.
    bool m_hasOffsets = false;
};

} // namespace t5
