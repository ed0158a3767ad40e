#pragma once

#include "ui/inspector/log_panel.h"

#include <QToolBar>

namespace t5::ui {

/// Buttons and a slider for the place in a recording. Steps go by the rows of `log`.
class StepBar : public QToolBar {
    Q_OBJECT

public:
    StepBar(Playback& playback, LogPanel& log);
};

} // namespace t5::ui
