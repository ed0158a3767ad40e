#pragma once

#include "engine/link/panel/virtual_panel.h"

namespace t5::cli {

/// For as long as the panel lives, it obeys these lines in their order:
/// "tap X,Y[,MS]", "press X,Y", "move X,Y", "release [X,Y]" and "wait MS".
void takeTouchesFromStandardInput(VirtualPanel& panel);

} // namespace t5::cli
