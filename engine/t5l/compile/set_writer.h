#pragma once

#include "engine/t5l/compile/build.h"
#include "engine/t5l/formats/file_kinds.h"

namespace t5::t5l {

/// Puts a design into the files that its project keeps. A file changes only where it must, and one
/// that an imported set did without is added only if there is something to put into it.
class SetWriter {
public:
    explicit SetWriter(Build& build);

    void putBackgrounds(const Icl& images);
    /// Returns the slot. Past the last one if there is no room.
    [[nodiscard]] int addIcons(const Icl& images);
    void putControls(const DisplayFile& displays, const TouchFile& touches, int highestPage);
    /// Says whether the file has changed.
    bool putValues();
    void putFont(Bytes font);
    [[nodiscard]] std::vector<SetFile> finish() &&;

    /// How many more the flash would need to have.
    [[nodiscard]] int slotsLacking() const { return m_slotsLacking; }

private:
    /// The last, which is the one that the emulator shows.
    [[nodiscard]] const SetFile* find(FileKind kind, int slot) const;
    [[nodiscard]] ByteView contentsOf(FileKind kind, int slot) const;
    void put(FileKind kind, int slot, const QString& newName, Bytes contents, bool isEmpty = false);

    Build& m_build;
    const Card& m_kept;
    bool m_isImported;
    DwinSet m_set;
    int m_slotsLacking = 0;
};

} // namespace t5::t5l
