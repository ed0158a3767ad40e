// The part of the panel that works on the external flash.

#include "engine/diagnostics/tr.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/formats/network.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {

namespace {

/// From its entry on. Past its end, the flash is erased.
std::uint16_t crcOfByteCode(const Bytes* code, std::size_t length)
{
    constexpr std::size_t entry = 0x1000;
    Bytes flash = code != nullptr ? *code : Bytes();
    flash.resize(entry + length, 0xFF);
    return crc16(ByteView(flash).subspan(entry));
}

} // namespace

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
    enum Memory : std::uint8_t { External, Code = 2, Database };
    constexpr std::size_t unit = system::checkedUnitBytes;
    const unsigned memory = ram().word(system::memoryCheck) & 0xFFU;
    const std::size_t which = ram().word(system::memoryCheck + 1);
    if (memory == External)
        m_machine.ram.setWord(system::memoryCheck + 1, crc16(m_flash.read((which >> 8U) * slotBytes,
                                                                          (which & 0xFFU) * unit)));
    else if (memory == Database && (which + 1) * unit <= m_norFlash->size())
        m_machine.ram.setWord(system::memoryCheck + 1,
                              crc16(ByteView(*m_norFlash).subspan(which * unit, unit)));
    else if (memory == Code && which <= 0x7000)
        m_machine.ram.setWord(system::memoryCheck + 1, crcOfByteCode(m_byteCode.get(), which));
    else
        drop(Finding::BadValue, Tr::tr("The memory check names an unknown memory or reaches past "
                                       "its end, and was not made."));
}

void Panel::upgrade()
{
    constexpr std::size_t blockBytes = 4096;
    constexpr int dataWord = 0x100;
    if (ram().word(system::remoteUpgrade) != 0x5AA5)
        return;
    const NetworkBlock network(ram().bytes({}, Ram::size));
    for (const Vp buffer : network.upgradeBuffers()) {
        if (!takeRequest(buffer, 0x5A00, 0xFF00))
            continue;
        const std::size_t index = ram().word(buffer);
        const std::uint64_t target = readBigEndian(ram().bytes(buffer + 1, 4));
        const std::size_t length = ram().word(buffer + 3);
        const auto space = network.upgradeSpace(index);
        if (!space || target % blockBytes != 0 || target < space->start ||
            target + blockBytes > space->start + space->length || target >= Flash::size ||
            length == 0 || length > blockBytes) {
            drop(Finding::MemoryRange,
                 Tr::tr("The remote upgrade names no block of 4 KB in a space "
                        "that is switched on, and wrote nothing."));
        } else if (index != 1) {
            drop(Finding::NotEmulated,
                 Tr::tr("The remote upgrade writes the flash in the chip, whose layout is not "
                        "public. Only that of the pages is written here."));
        } else {
            Bytes block(blockBytes, 0xFF);
            std::ranges::copy(ram().bytes(buffer + dataWord, length), block.begin());
            m_flash.write(target, block);
        }
    }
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
