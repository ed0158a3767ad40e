#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/primitives/scene.h"
#include "engine/t5uic1/compile/sequencer.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/t5uic1/host/pacing.h"
#include "engine/t5uic1/host/sram_icons.h"

namespace t5 {

/// A page in one state, with all that it takes to draw it.
struct MirrorTarget {
    Project project;
    PageRef page;
    ScreenState state;
    std::shared_ptr<const BuiltAssets> assets;
};

/// Works out the bytes that take a panel from what it shows to a target. It does no I/O.
class Mirror {
public:
    /// The panel's own mode, whatever the project says.
    explicit Mirror(Crc crc) : m_crc(crc) {}

    /// What the panel's banks are known to hold. Icons that are not in there go through SRAM.
    void setBanks(Bytes pictureMemory);

    /// Makes the next update a full redraw.
    void forgetScreen() { m_sequencer.reset(); }
    void forgetSram() { m_sram = {}; }

    /// Empty if nothing has changed.
    [[nodiscard]] std::vector<Burst> update(const MirrorTarget& target, int baud);

    [[nodiscard]] SramIcons& sram() { return m_sram; }

    /// The pictures and animations of the last target that the banks are not known to hold.
    [[nodiscard]] const QStringList& lacking() const { return m_lacking; }

private:
    void adopt(const MirrorTarget& target);
    void review(Drawing& drawing);
    [[nodiscard]] bool holds(Bank library, std::uint8_t icon) const;
    [[nodiscard]] bool holds(const SetAnimation& animation) const;
    void route(Commands& commands, const Command& command);

    Crc m_crc;
    Bytes m_banks = Bytes(pictureMemoryBytes, 0xFF);
    PanelSettings m_settings;
    std::shared_ptr<const BuiltAssets> m_assets;
    /// Has the project's card, and gives the processing times.
    std::optional<Panel> m_model;
    std::optional<Sequencer> m_sequencer;
    SramIcons m_sram;
    /// Until they are routed, the address of a sent icon is its index here.
    QList<QByteArray> m_sentIcons;
    /// The slots whose animation stands still as its first frame.
    std::uint16_t m_stillSlots = 0;
    QStringList m_lacking;
};

} // namespace t5
