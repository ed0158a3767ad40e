#include "tests/engine/codegen/avr_board.h"

#include <avr_ioport.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

namespace t5::test {

AvrBoard::AvrBoard(const QString& elf) : m_core(avr_make_mcu_by_name("atmega328p"))
{
    elf_firmware_t firmware{};
    EXPECT_EQ(elf_read_firmware(qPrintable(elf), &firmware), 0);
    firmware.frequency = 16'000'000;
    avr_init(m_core);
    avr_load_firmware(m_core, &firmware);
    // It would print the bytes, and sleep while the program waits for one.
    std::uint32_t flags = 0;
    avr_ioctl(m_core, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
    avr_irq_register_notify(
        avr_io_getirq(m_core, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT),
        [](avr_irq_t*, std::uint32_t byte, void* written) {
            static_cast<Bytes*>(written)->push_back(static_cast<std::uint8_t>(byte));
        },
        &m_written);
    for (int number = 2; number < 8; ++number)
        setPin(number, true);
}

AvrBoard::~AvrBoard()
{
    avr_terminate(m_core);
}

Bytes AvrBoard::tick(ByteView heard)
{
    for (const std::uint8_t byte : heard)
        avr_raise_irq(avr_io_getirq(m_core, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), byte);
    for (const avr_cycle_count_t end = m_core->cycle + m_core->frequency / 1000;
         m_core->cycle < end;) {
        if (avr_run(m_core) >= cpu_Done)
            throw std::runtime_error("The AVR has stopped");
        // Its two halves are written two instructions apart.
        const int pointer = m_core->data[R_SPH] << 8 | m_core->data[R_SPL];
        if (m_pointer - pointer != 256)
            m_lowest = std::min(m_lowest, m_pointer = pointer);
    }
    return std::exchange(m_written, {});
}

void AvrBoard::setPin(int number, bool level)
{
    avr_raise_irq(avr_io_getirq(m_core, AVR_IOCTL_IOPORT_GETIRQ('D'), number), level ? 1 : 0);
}

bool AvrBoard::isLedOn() const
{
    return avr_io_getirq(m_core, AVR_IOCTL_IOPORT_GETIRQ('B'), 5)->value != 0;
}

int AvrBoard::stackBytes() const
{
    return m_core->ramend - m_lowest;
}

} // namespace t5::test
