#pragma once

#include "tests/engine/codegen/bench.h"

struct avr_t;

namespace t5::test {

/// An ATmega328P at 16 MHz in simavr, with its UART as the line.
class AvrBoard : public Host {
public:
    explicit AvrBoard(const QString& elf);
    ~AvrBoard() override;
    Q_DISABLE_COPY_MOVE(AvrBoard)

    Bytes tick(ByteView heard) override;
    /// The pins of port D are high at first.
    void setPin(int number, bool level);
    [[nodiscard]] bool isLedOn() const;
    /// The most that the stack has held, looked at after every instruction.
    [[nodiscard]] int stackBytes() const;

private:
    avr_t* m_core;
    Bytes m_written;
    int m_lowest = INT_MAX;
    int m_pointer = 0;
};

} // namespace t5::test
