#pragma once

// Frames that the panel sends.

#include "engine/t5uic1/protocol/fields.h"
#include "engine/values/bytes.h"

#include <variant>

namespace t5 {

struct HandshakeOk {
    static constexpr Opcode opcode{0x00};
    static constexpr std::string_view name = "handshake-ok";

    static void fields(auto& /*c*/, auto& f)
    {
        f.literal('O');
        f.literal('K');
    }
    bool operator==(const HandshakeOk&) const = default;
};

struct FlashWritten {
    static constexpr Opcode opcode{0x31};
    static constexpr std::string_view name = "flash-written";

    static void fields(auto& /*c*/, auto& f)
    {
        f.literal(0xA5);
        f.literal('O');
        f.literal('K');
    }
    bool operator==(const FlashWritten&) const = default;
};

struct MemoryData {
    static constexpr Opcode opcode{0x32};
    static constexpr std::string_view name = "memory-data";

    Memory memory = Memory::Sram;
    std::uint16_t address = 0;
    std::uint8_t length = 1;
    Bytes data;

    static void fields(auto& c, auto& f)
    {
        f.field("memory", c.memory);
        f.field("address", c.address);
        f.field("length", c.length);
        f.rest("data", c.data, 1);
    }
    bool operator==(const MemoryData&) const = default;
};

/// Real panels send no A5 before this OK or the next, whatever the guide's table says.
struct SramStored {
    static constexpr Opcode opcode{0x33};
    static constexpr std::string_view name = "sram-stored";

    static void fields(auto& /*c*/, auto& f)
    {
        f.literal('O');
        f.literal('K');
    }
    bool operator==(const SramStored&) const = default;
};

struct RotationSet {
    static constexpr Opcode opcode{0x34};
    static constexpr std::string_view name = "rotation-set";

    static void fields(auto& /*c*/, auto& f)
    {
        f.literal('O');
        f.literal('K');
    }
    bool operator==(const RotationSet&) const = default;
};

struct ExtensionReceived {
    static constexpr Opcode opcode{0x3A};
    static constexpr std::string_view name = "extension-received";

    std::uint8_t length = 1;
    Bytes data;

    static void fields(auto& c, auto& f)
    {
        f.field("length", c.length);
        f.rest("data", c.data, 1);
    }
    bool operator==(const ExtensionReceived&) const = default;
};

struct CrcFailed {
    static constexpr Opcode opcode{0xFF};
    static constexpr std::string_view name = "crc-failed";

    static void fields(auto& /*c*/, auto& f) { f.literal(0x01); }
    bool operator==(const CrcFailed&) const = default;
};

/// The most data that one `MemoryData` or `ExtensionReceived` carries.
inline constexpr std::size_t maxReplyData = 240;

using Reply = std::variant<HandshakeOk, FlashWritten, MemoryData, SramStored, RotationSet,
                           ExtensionReceived, CrcFailed>;

} // namespace t5
