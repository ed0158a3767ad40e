#pragma once

#include "engine/panel/line.h"
#include "engine/t5l/core/uart.h"
#include "engine/t5l/formats/values.h"

#include <memory>

namespace t5::t5l {

/// Runs a DWINOS*.BIN, as DWIN's own firmware does beside the serial protocol. DWIN has published
/// no table of its instructions, so it knows those that one public program shows with its source.
class ByteCode {
public:
    /// What is on the serial lines stays.
    void powerOn(std::shared_ptr<const Bytes> code);
    /// `registers` has the eight pages of them, and then those of the interface. Returns why it has
    /// stopped, if it has done so now.
    std::optional<QString> run(Duration elapsed, Ram& variables, Bytes& registers);

    /// Whether it has asked for an upload in 0F00, and whether it has written any variable, since
    /// the last call.
    [[nodiscard]] bool takeUploadRequest() { return std::exchange(m_asksForUpload, false); }
    [[nodiscard]] bool takeChange() { return std::exchange(m_hasWritten, false); }
    bool receive(int uart, ByteView bytes);
    [[nodiscard]] const SentBytes& sent(int uart) const { return m_lines.at(lineOf(uart)).sent; }
    [[nodiscard]] bool isRunning() const { return m_isRunning; }
    /// The instructions that were really carried out, and not skipped.
    [[nodiscard]] std::int64_t busySteps() const { return m_busySteps; }

private:
    class Step;
    struct Line {
        Bytes received;
        SentBytes sent;
    };

    [[nodiscard]] static std::size_t lineOf(int uart)
    {
        return static_cast<std::size_t>(uart - Uart::first);
    }

    std::shared_ptr<const Bytes> m_code;
    std::size_t m_pc = 0;
    std::size_t m_table = 0;
    std::vector<std::size_t> m_returns;
    bool m_isRunning = false;
    bool m_isInHandler = false;
    bool m_asksForUpload = false;
    bool m_hasWritten = false;
    std::array<Line, 4> m_lines;

    Duration m_time{};
    /// In instructions, which all take the same time.
    std::int64_t m_steps = 0;
    std::int64_t m_lastTick = 0;
    std::int64_t m_busySteps = 0;
};

} // namespace t5::t5l
