#pragma once

// Commands that draw from the picture memory, SRAM and the virtual areas.

#include "engine/t5uic1/protocol/fields.h"
#include "engine/values/bytes.h"

namespace t5 {

/// Also leaves the picture in virtual area 0.
struct ShowPicture {
    static constexpr Opcode opcode{0x22};
    static constexpr std::string_view name = "picture";

    Bank bank{};

    static void fields(auto& c, auto& f)
    {
        f.reserved();
        f.field("bank", c.bank);
    }
    bool operator==(const ShowPicture&) const = default;
};

struct DrawIcons {
    static constexpr Opcode opcode{0x23};
    static constexpr std::string_view name = "icons";

    Point at;
    Blend blend;
    Bank library{};
    Bytes icons;

    static void fields(auto& c, auto& f)
    {
        f.field("at", c.at);
        f.packed(Bits{"opaque", c.blend.opaque, 0x80}, Bits{"restore", c.blend.restore, 0x40},
                 Bits{"enhanced", c.blend.enhanced, 0x20}, Bits{"library", c.library, 0x0F});
        f.rest("icons", c.icons, 1);
    }
    bool operator==(const DrawIcons&) const = default;
};

struct DrawSramIcon {
    static constexpr Opcode opcode{0x24};
    static constexpr std::string_view name = "sram-icon";

    Point at;
    bool opaque = true;
    bool enhanced = false;
    std::uint16_t address = 0;

    static void fields(auto& c, auto& f)
    {
        f.field("at", c.at);
        f.packed(Bits{"opaque", c.opaque, 0x80}, Bits{"enhanced", c.enhanced, 0x20});
        f.field("address", c.address);
    }
    bool operator==(const DrawSramIcon&) const = default;
};

struct CachePicture {
    static constexpr Opcode opcode{0x25};
    static constexpr std::string_view name = "cache-picture";

    VirtualArea target = VirtualArea::One;
    Bank bank{};

    static void fields(auto& c, auto& f)
    {
        f.field("target", c.target);
        f.field("bank", c.bank);
    }
    bool operator==(const CachePicture&) const = default;
};

struct CopyFromAreaOne {
    static constexpr Opcode opcode{0x26};
    static constexpr std::string_view name = "copy-area-1";

    Rect from;
    Point to;

    static void fields(auto& c, auto& f)
    {
        f.field("from", c.from);
        f.field("to", c.to);
    }
    bool operator==(const CopyFromAreaOne&) const = default;
};

struct CopyFromArea {
    static constexpr Opcode opcode{0x27};
    static constexpr std::string_view name = "copy-area";

    Blend blend;
    VirtualArea source = VirtualArea::One;
    Rect from;
    Point to;

    static void fields(auto& c, auto& f)
    {
        f.packed(Bits{"opaque", c.blend.opaque, 0x80}, Bits{"restore", c.blend.restore, 0x40},
                 Bits{"enhanced", c.blend.enhanced, 0x20}, Bits{"source", c.source, 0x01});
        f.field("from", c.from);
        f.field("to", c.to);
    }
    bool operator==(const CopyFromArea&) const = default;
};

struct SetAnimation {
    static constexpr Opcode opcode{0x28};
    static constexpr std::string_view name = "animation";

    Point at;
    bool running = true;
    /// Whether switching it on goes back to `firstIcon`.
    bool restart = true;
    std::uint8_t slot = 0;
    Bank library{};
    std::uint8_t firstIcon = 0;
    std::uint8_t lastIcon = 0;
    /// In units of 10 ms.
    std::uint8_t interval = 10;

    static void fields(auto& c, auto& f)
    {
        f.field("at", c.at);
        f.packed(Bits{"running", c.running, 0x80}, Bits{"restart", c.restart, 0x40},
                 Bits{"slot", c.slot, 0x0F});
        f.field("library", c.library);
        f.field("firstIcon", c.firstIcon);
        f.field("lastIcon", c.lastIcon);
        f.field("interval", c.interval);
    }
    bool operator==(const SetAnimation&) const = default;
};

struct SwitchAnimations {
    static constexpr Opcode opcode{0x29};
    static constexpr std::string_view name = "switch-animations";

    /// Bit n is slot n.
    std::uint16_t running = 0;

    static void fields(auto& c, auto& f) { f.field("running", c.running); }
    bool operator==(const SwitchAnimations&) const = default;
};

} // namespace t5
