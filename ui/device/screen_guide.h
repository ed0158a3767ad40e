#pragma once

#include "ui/device/connection.h"

namespace t5::ui {

/// How to tell the look-alike screens of an Ender apart, with a probe for one that is connected.
void showScreenGuide(Connection& connection, QWidget* parent);

} // namespace t5::ui
