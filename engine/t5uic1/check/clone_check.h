#pragma once

// What owners of look-alike panels report that theirs cannot do.

#include "engine/design/model/panel_settings.h"
#include "engine/t5uic1/protocol/command.h"

#include <QStringList>

namespace t5 {

[[nodiscard]] std::optional<QString> cloneFault(Clone clone, const Command& command);
[[nodiscard]] QStringList cloneFaults(const PanelSettings& panel);

} // namespace t5
