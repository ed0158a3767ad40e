#pragma once

#include "engine/design/model/panel_settings.h"
#include "engine/t5uic1/emulator/findings.h"
#include "engine/t5uic1/protocol/command.h"

namespace t5 {

// What owners of look-alike panels report that theirs do otherwise. None of it has been verified.

[[nodiscard]] std::optional<Finding> cloneFinding(Clone clone, const Command& command);
[[nodiscard]] std::optional<QString> cloneFault(Clone clone, const Command& command);
[[nodiscard]] QStringList cloneFaults(const PanelSettings& panel);

/// The commands that make a DWIN show what a DACAI shows for this one.
[[nodiscard]] std::vector<Command> asOnDacai(const Command& command);

} // namespace t5
