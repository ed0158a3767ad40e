#include "engine/t5l/emulator/flash.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/file_names.h"

namespace t5::t5l {
namespace {

/// Each starts at its own offset in the flash.
void copyOverlap(ByteView from, std::size_t fromOffset, Bytes& to, std::size_t toOffset)
{
    const std::size_t begin = std::max(fromOffset, toOffset);
    const std::size_t end = std::min(fromOffset + from.size(), toOffset + to.size());
    if (begin < end)
        std::ranges::copy(from.subspan(begin - fromOffset, end - begin), &to[begin - toOffset]);
}

} // namespace

Bytes Flash::read(std::size_t offset, std::size_t count) const
{
    Bytes bytes(std::min(count, size - std::min(offset, size)), 0xFF);
    for (const SetFile& file : m_loaded->set.files) {
        if (const auto range = slotsOf(file.name, file.contents.size()))
            copyOverlap(file.contents, static_cast<std::size_t>(range->first) * slotBytes, bytes,
                        offset);
    }
    for (auto block = m_written.lower_bound(offset / blockBytes);
         block != m_written.end() && block->first * blockBytes < offset + bytes.size(); ++block)
        copyOverlap(*block->second, block->first * blockBytes, bytes, offset);
    return bytes;
}

void Flash::write(std::size_t offset, ByteView data)
{
    for (std::size_t block = offset / blockBytes;
         block * blockBytes < std::min(offset + data.size(), size); ++block) {
        Bytes bytes = read(block * blockBytes, blockBytes);
        copyOverlap(data, offset, bytes, block * blockBytes);
        m_written[block] = std::make_shared<const Bytes>(std::move(bytes));
    }
}

std::optional<SetFile> Flash::fileAt(int slot) const
{
    constexpr std::size_t headerBytes = 16;
    constexpr std::uint8_t soundKind = 3;
    const std::size_t start = static_cast<std::size_t>(slot) * slotBytes;
    const auto old = std::ranges::find_if(m_loaded->set.files, [slot](const SetFile& file) {
        return slotsOf(file.name, 0).value_or(BankRange{-1, -1}).first == slot;
    });
    const bool hadFile = old != m_loaded->set.files.end();
    const Bytes header = read(start, headerBytes);
    if ((hadFile || isWritten(start)) && startsWith(header, toBytes("DGUS_")))
        return SetFile{fill(header[5] == '3'          ? "%1.icl"
                            : header[12] == soundKind ? "%1.wae"
                                                      : "%1.bin",
                            slot),
                       read(start, readBigEndian(ByteView(header).subspan(8, 4)) + 8)};
    if (hadFile && !isWritten(start))
        return SetFile{old->name, read(start, old->contents.size())};
    if (!isWritten(start))
        return std::nullopt;
    const bool fillsOneSlot =
        slot == touchSlot || slot == displaySlot || slot == m_loaded->config.valuesSlot();
    std::size_t length = slot == 0 ? Fonts::asciiFileBytes : slotBytes;
    while (slot > 0 && !fillsOneSlot && isWritten(start + length - 1) &&
           isWritten(start + length) && !startsWith(read(start + length, 5), toBytes("DGUS_")))
        length += slotBytes;
    return SetFile{fill("%1.bin", slot), read(start, length)};
}

Result<CardRef> Flash::card() const
{
    if (m_written.empty())
        return m_loaded;
    DwinSet set;
    std::ranges::copy_if(
        m_loaded->set.files, std::back_inserter(set.files), [](const SetFile& file) {
            return slotsOf(file.name, 0).value_or(BankRange{slotCount}).first >= slotCount;
        });
    for (int slot = 0; slot < slotCount; ++slot) {
        if (auto file = fileAt(slot)) {
            slot = slotsOf(file->name, file->contents.size())->last;
            set.files.push_back(std::move(*file));
        }
    }
    return Card::read(set);
}

} // namespace t5::t5l
