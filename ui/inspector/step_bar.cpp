#include "ui/inspector/step_bar.h"

#include "engine/diagnostics/tr.h"
#include "ui/widgets/widgets.h"

#include <QSlider>

namespace t5::ui {

StepBar::StepBar(Playback& playback, LogPanel& log)
{
    setIconSize({16, 16});
    addAction(makeAction(this, {Tr::tr("Previous frame"), "previous", {Qt::ALT | Qt::Key_Left}},
                         [&log] { log.step(-1); }));
    addAction(makeAction(this, {Tr::tr("Next frame"), "next", {Qt::ALT | Qt::Key_Right}},
                         [&log] { log.step(1); }));
    addAction(makeAction(
        this, {Tr::tr("Go to the end, and follow a live line"), "last", {Qt::ALT | Qt::Key_End}},
        [&playback] { playback.seek(playback.recording().size()); }));

    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(Tr::tr("Place in the recording"));
    addWidget(slider);
    const auto follow = [slider, &playback] {
        const QSignalBlocker quiet(slider);
        slider->setMaximum(static_cast<int>(playback.recording().size()));
        slider->setPageStep(std::max(1, slider->maximum() / 20));
        slider->setValue(static_cast<int>(playback.position()));
    };
    connect(&playback, &Playback::moved, this, follow);
    connect(&playback, &Playback::grew, this, follow);
    connect(slider, &QSlider::valueChanged, this,
            [&playback](int value) { playback.seek(static_cast<std::size_t>(value)); });
    follow();
}

} // namespace t5::ui
