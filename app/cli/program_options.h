#pragma once

#include "app/cli/set_options.h"

#include <map>

namespace t5 {
class VirtualPanel;
}

namespace t5::cli {

/// What surrounds a T5L and its program: AD inputs, pins, and the other serial ports.
struct ProgramOptions {
    bool leavesProgramOut = false;
    t5l::AnalogInputs analogInputs;
    bool hasAnalogInputs = false;
    std::optional<bool> hasSixteenBits;
    /// By the number of the port.
    std::map<std::size_t, unsigned> pins;
    bool needsProgram = false;

    void declare(Syntax& syntax);
    /// A repeatable option whose values are a UART's number and a path, as in "5=log.txt".
    void declareUarts(Syntax& syntax, const std::string& name, const std::string& placeholder,
                      std::map<int, QString>& target, const QString& help);

    [[nodiscard]] Result<AnyDevice> boot(PanelOptions options) const;
    /// Why the options make no sense for that panel. Empty if they do.
    [[nodiscard]] QString misuseFor(const Device& panel) const;
};

/// Lets a panel's time pass for `render`, and keeps what its program sends meanwhile.
class ProgramRun {
public:
    /// As long as a program may be asked to run.
    static constexpr std::chrono::milliseconds longest = std::chrono::hours(1);

    /// It keeps the bytes of the UARTs that are named in `files`.
    ProgramRun(Device& panel, std::map<int, QString> files, Bytes* replies);

    /// Sends these streams to the UARTs, and waits until the program has taken all that was sent.
    [[nodiscard]] Result<> deliver(const std::map<int, QString>& streams);
    void tap(Point point, Duration length);
    void advance(Duration time);
    [[nodiscard]] std::vector<Output> outputs() const;

private:
    [[nodiscard]] std::size_t waitingBytes() const;

    Device& m_panel;
    std::map<int, QString> m_files;
    Bytes* m_replies;
    std::map<int, Bytes> m_sent;
};

/// For as long as the panel lives, each of these UARTs is a pseudo-terminal with that link.
[[nodiscard]] Result<> bridgeUarts(VirtualPanel& panel, const std::map<int, QString>& links);

} // namespace t5::cli
