#pragma once

#include "engine/panel/dwin_set.h"
#include "engine/panel/set_rules.h"

namespace t5::t5l {

/// The flash is divided into these, and a file's leading number is its first.
inline constexpr std::size_t slotBytes = std::size_t{256} * 1024;
/// In the 16 MB that most panels have.
inline constexpr int slotCount = 64;
inline constexpr int touchSlot = 13;
inline constexpr int displaySlot = 14;

/// What the panel takes a file for. It goes by the name alone.
enum class FileKind : std::uint8_t {
    Config,
    Images,
    /// A font, or by its number the touch, display or variable file.
    Data,
    /// For the NOR flash, whose numbers count 4 KB.
    Database,
    Music,
    /// A UIC module or a GTF font.
    Module,
    /// The panel's own firmware.
    Kernel,
    /// For the 8051 core or DWIN OS.
    Program,
    Checksums,
    /// No guide has it, as with the settings for the glass on DWIN's own cards.
    Unknown,
    /// What no panel loads: artwork, documents, and the leftovers of other panels and of tools.
    Stray
};

[[nodiscard]] FileKind kindOf(const QString& name);

/// Nothing for a file that is not in the slots.
[[nodiscard]] std::optional<BankRange> slotsOf(const QString& name, std::size_t bytes);

[[nodiscard]] const SetRules& setRules();

/// The first of that kind, and with that number if one is given. Null if there is none.
[[nodiscard]] const SetFile* findFile(const DwinSet& set, FileKind kind,
                                      std::optional<int> slot = {});

/// Replaces the contents of the file with this name, or adds it.
void putFile(DwinSet& set, const QString& name, Bytes contents);

} // namespace t5::t5l
