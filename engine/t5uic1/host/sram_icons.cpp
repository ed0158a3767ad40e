#include "engine/t5uic1/host/sram_icons.h"

#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/host/sending.h"

namespace t5 {

void SramIcons::draw(std::vector<Command>& commands, const DrawIcons& icon, ByteView jpeg, Crc crc)
{
    const Bytes key(jpeg.begin(), jpeg.end());
    if (!m_addresses.contains(key)) {
        // What has been drawn stays on the screen, so everything can make room at once.
        if (m_used + jpeg.size() > roomBytes)
            *this = {};
        m_addresses[key] = static_cast<std::uint16_t>(m_used);
        for (const WriteMemory& write : writesFor(Memory::Sram, m_used, jpeg, crc))
            commands.emplace_back(m_contents.emplace_back(write));
        m_used += jpeg.size();
    }
    // Command 24 cannot restore the picture by itself.
    if (const auto header = inspectJpeg(jpeg); header && icon.blend.restore && !icon.blend.opaque)
        commands.emplace_back(
            CopyFromArea{{}, VirtualArea::Zero, Rect::at(icon.at, header->size), icon.at});
    commands.emplace_back(
        DrawSramIcon{icon.at, icon.blend.opaque, icon.blend.enhanced, m_addresses[key]});
}

std::optional<WriteMemory> SramIcons::takeUnchecked()
{
    return m_checked < m_contents.size() ? std::optional(m_contents[m_checked++]) : std::nullopt;
}

} // namespace t5
