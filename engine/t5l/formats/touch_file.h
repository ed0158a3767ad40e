#pragma once

#include "engine/diagnostics/result.h"
#include "engine/t5l/formats/touches.h"

namespace t5::t5l {

struct TouchControl {
    int page = 0;
    Rect area;
    PageLink next;
    /// The page whose pixels show in the area while it is held.
    PageLink pressedLook;
    /// Whether it tells the host, while the panel is set to do that.
    bool uploads = false;
    Touch touch;
    /// The whole record.
    Bytes bytes;

    /// `record` has at least 16 bytes.
    [[nodiscard]] static TouchControl read(ByteView record);
    /// The record for all members but `bytes`, as the DGUS tool writes it.
    [[nodiscard]] Bytes written() const;
    /// Nothing for a basic one.
    [[nodiscard]] std::optional<std::uint8_t> type() const;
    /// "05 Return key".
    [[nodiscard]] QString title() const;

    /// Nothing if it opens none.
    [[nodiscard]] std::optional<Keypad> keypad() const;
};

using TouchFile = std::vector<TouchControl>;

inline constexpr std::size_t mostTouchBytes = std::size_t{256} * 1024;

/// Of their `bytes`. Its pages keep the order that they have in the file that it replaces.
[[nodiscard]] Bytes writeTouchFile(const TouchFile& controls, ByteView old = {});
[[nodiscard]] Result<TouchFile> readTouchFile(ByteView contents, const QString& file);

} // namespace t5::t5l
