#pragma once

// Commands that draw nothing.

#include "engine/t5uic1/protocol/fields.h"
#include "engine/values/bytes.h"

namespace t5 {

struct Handshake {
    static constexpr Opcode opcode{0x00};
    static constexpr std::string_view name = "handshake";

    static void fields(auto& /*c*/, auto& /*f*/) {}
    bool operator==(const Handshake&) const = default;
};

struct SetBacklight {
    static constexpr Opcode opcode{0x30};
    static constexpr std::string_view name = "backlight";

    std::uint8_t level = 0xFF;

    static void fields(auto& c, auto& f) { f.field("level", c.level); }
    bool operator==(const SetBacklight&) const = default;
};

struct WriteMemory {
    static constexpr Opcode opcode{0x31};
    static constexpr std::string_view name = "write-memory";

    Memory memory = Memory::Sram;
    std::uint16_t address = 0;
    Bytes data;

    static void fields(auto& c, auto& f)
    {
        f.field("memory", c.memory);
        f.field("address", c.address);
        f.rest("data", c.data, 1);
    }
    bool operator==(const WriteMemory&) const = default;
};

struct ReadMemory {
    static constexpr Opcode opcode{0x32};
    static constexpr std::string_view name = "read-memory";

    Memory memory = Memory::Sram;
    std::uint16_t address = 0;
    std::uint8_t length = 1;

    static void fields(auto& c, auto& f)
    {
        f.field("memory", c.memory);
        f.field("address", c.address);
        f.field("length", c.length);
    }
    bool operator==(const ReadMemory&) const = default;
};

/// Copies all of SRAM to a bank.
struct StoreSram {
    static constexpr Opcode opcode{0x33};
    static constexpr std::string_view name = "store-sram";

    Bank bank{};

    static void fields(auto& c, auto& f)
    {
        f.literal(0x5A);
        f.literal(0xA5);
        f.field("bank", c.bank);
    }
    bool operator==(const StoreSram&) const = default;
};

struct SetRotation {
    static constexpr Opcode opcode{0x34};
    static constexpr std::string_view name = "rotation";

    Rotation rotation = Rotation::Deg0;

    static void fields(auto& c, auto& f)
    {
        f.literal(0x5A);
        f.literal(0xA5);
        f.field("rotation", c.rotation);
    }
    bool operator==(const SetRotation&) const = default;
};

struct SetExtensionBaud {
    static constexpr Opcode opcode{0x38};
    static constexpr std::string_view name = "extension-baud";

    /// 15,667,200 divided by the baud rate.
    std::uint16_t divisor = 0x88;

    static void fields(auto& c, auto& f) { f.field("divisor", c.divisor); }
    bool operator==(const SetExtensionBaud&) const = default;
};

struct SendExtension {
    static constexpr Opcode opcode{0x39};
    static constexpr std::string_view name = "extension-send";

    Bytes data;

    static void fields(auto& c, auto& f) { f.rest("data", c.data, 1); }
    bool operator==(const SendExtension&) const = default;
};

/// Shows what has been drawn, on the Ender-3 V2's kernel. It is in no vendor guide.
struct Refresh {
    static constexpr Opcode opcode{0x3D};
    static constexpr std::string_view name = "refresh";

    static void fields(auto& /*c*/, auto& /*f*/) {}
    bool operator==(const Refresh&) const = default;
};

} // namespace t5
