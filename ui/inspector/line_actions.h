#pragma once

#include "ui/inspector/line_source.h"

#include <QAction>

namespace t5::ui {

/// What any window with a playback offers: opening and saving recordings, and live lines.
class LineActions : public QObject {
    Q_OBJECT

public:
    LineActions(LineSource& source, Playback& playback, QWidget* window);

    QAction* const open;
    QAction* const paste;
    QAction* const save;
    QAction* const savePng;
    QAction* const clear;
    QAction* const standIn;
    QAction* const watch;
    QAction* const stop;
    QAction* const restart;

private:
    void refresh();
    void saveRecording();
    void saveScreen();

    LineSource& m_source;
    Playback& m_playback;
    QWidget* m_window;
};

} // namespace t5::ui
