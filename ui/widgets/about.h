#pragma once

class QWidget;

namespace t5::ui {

void showAbout(QWidget* parent);
/// What the mouse and the keys do on the canvas, which no menu shows.
void showControls(QWidget* parent);

} // namespace t5::ui
