#pragma once

#include "engine/t5l/formats/card.h"
#include "engine/t5l/formats/file_kinds.h"

namespace t5::t5l {

/// The 16 MB of external flash: the files of a card, and what has been written over them since.
/// Copies share their contents.
class Flash {
public:
    static constexpr std::size_t size = slotCount * slotBytes;

    explicit Flash(CardRef loaded) : m_loaded(std::move(loaded)) {}

    /// Both stop at its end. What no file reaches reads as FF.
    [[nodiscard]] Bytes read(std::size_t offset, std::size_t count) const;
    void write(std::size_t offset, ByteView data);

    /// What a panel finds there when it starts.
    [[nodiscard]] Result<CardRef> card() const;

private:
    static constexpr std::size_t blockBytes = 4096;

    [[nodiscard]] bool isWritten(std::size_t offset) const
    {
        return m_written.contains(offset / blockBytes);
    }
    /// The flash has no names or lengths, so these come from the slot and the contents.
    [[nodiscard]] std::optional<SetFile> fileAt(int slot) const;

    CardRef m_loaded;
    std::map<std::size_t, std::shared_ptr<const Bytes>> m_written;
};

} // namespace t5::t5l
