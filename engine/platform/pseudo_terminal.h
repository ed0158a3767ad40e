#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace t5::platform {

/// Our end of a made-up serial port. No call waits.
class PseudoTerminal {
public:
    [[nodiscard]] static bool isSupported();
    /// Null on failure, and `errno` says why.
    [[nodiscard]] static std::unique_ptr<PseudoTerminal> open();
    virtual ~PseudoTerminal() = default;

    /// What a client opens.
    [[nodiscard]] virtual std::string device() const = 0;
    /// For an event loop to watch.
    [[nodiscard]] virtual int descriptor() const = 0;

    /// Each returns how many bytes it took.
    virtual std::size_t read(std::span<std::uint8_t> bytes) = 0;
    virtual std::size_t write(std::span<const std::uint8_t> bytes) = 0;

    /// A client may leave it echoing, or, if it is killed, locked against the next one.
    virtual void keepUsable() = 0;
    /// The rate that the client has set, if that is a usual one.
    [[nodiscard]] virtual std::optional<int> clientBaud() const = 0;
};

} // namespace t5::platform
