#pragma once

#include "engine/t5uic1/protocol/types.h"
#include "ui/inspector/playback.h"

#include <QWidget>

namespace t5::ui {

/// A view of the panel at the playback's place. It is refreshed only while it is shown.
class StateView : public QWidget {
    Q_OBJECT

protected:
    explicit StateView(Playback& playback);

    virtual void refresh(Playback& playback) = 0;
    void showEvent(QShowEvent* event) override;

private:
    Playback& m_playback;
    Deferred m_refresh;
};

/// The current frame in full, with its diagnostics.
[[nodiscard]] StateView* makeFrameView(Playback& playback);
[[nodiscard]] StateView* makeAreaView(Playback& playback);
[[nodiscard]] StateView* makeBankView(Playback& playback);
[[nodiscard]] StateView* makeMemoryView(Playback& playback, Memory memory);

} // namespace t5::ui
