// The part of the panel that works on the external flash.

#include "engine/diagnostics/tr.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {

void Panel::accessFlash()
{
    // The guides disagree about the number of a read.
    enum Mode : std::uint8_t { Read = 0x01, Write, Copy, OtherRead = 0x10 };
    const auto word = [this](int index) -> std::size_t {
        return ram().word(system::externalFlash + index);
    };
    const std::size_t mode = word(0) & 0xFFU;
    if (mode == Write && word(1) * system::flashBlockBytes < Flash::size) {
        m_flash.write(word(1) * system::flashBlockBytes,
                      ram().bytes(static_cast<Vp>(word(2)), system::flashBlockBytes));
    } else if (mode == Read || mode == OtherRead) {
        const std::size_t offset =
            (word(1) >> 8U) * slotBytes + 2 * ((word(1) & 0xFFU) << 16U | word(2));
        m_machine.ram.write(static_cast<Vp>(word(3)), m_flash.read(offset, 2 * word(4)));
    } else if (mode == Copy) {
        m_flash.write(word(2) * slotBytes, m_flash.read(word(1) * slotBytes, word(3) * slotBytes));
    } else {
        drop(Finding::BadValue, Tr::tr("The access to the external flash has an unknown mode or "
                                       "lies past its 16 MB, and was not made."));
    }
}

void Panel::checkMemory()
{
    enum Memory : std::uint8_t { External, Database = 3 };
    constexpr std::size_t unit = system::checkedUnitBytes;
    const unsigned memory = ram().word(system::memoryCheck) & 0xFFU;
    const std::size_t which = ram().word(system::memoryCheck + 1);
    if (memory == External)
        m_machine.ram.setWord(system::memoryCheck + 1, crc16(m_flash.read((which >> 8U) * slotBytes,
                                                                          (which & 0xFFU) * unit)));
    else if (memory == Database && (which + 1) * unit <= m_norFlash->size())
        m_machine.ram.setWord(system::memoryCheck + 1,
                              crc16(ByteView(*m_norFlash).subspan(which * unit, unit)));
    else
        drop(Finding::NotEmulated, Tr::tr("The check of this memory is not emulated."));
}

void Panel::reloadCard()
{
    if (const auto card = m_flash.card())
        m_machine.card = *card;
    else
        drop(Finding::BadValue,
             fill(Tr::tr("What was written to the flash cannot be read, so the old set stays in "
                         "use here. %1: %2"),
                  card.error().file, card.error().message));
}

} // namespace t5::t5l
