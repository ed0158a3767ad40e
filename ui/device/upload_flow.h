#pragma once

#include "engine/design/model/project.h"
#include "engine/panel/dwin_set.h"
#include "ui/device/connection.h"

namespace t5::ui {

/// Says what would be overwritten and asks, uploads with progress, and says how it went.
/// `open` opens the connection, and says whether it could.
///
/// Returns what the panel's banks are then known to hold, if anything was tried.
[[nodiscard]] std::optional<Bytes> uploadInteractively(Connection& connection,
                                                       const std::function<bool()>& open,
                                                       const Project& project, const DwinSet& set,
                                                       QWidget* parent);

} // namespace t5::ui
