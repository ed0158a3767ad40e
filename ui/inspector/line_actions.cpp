#include "ui/inspector/line_actions.h"

#include "engine/diagnostics/tr.h"
#include "engine/files/files.h"
#include "engine/link/inspect/log_text.h"
#include "engine/pixels/qt_images.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>

namespace t5::ui {

LineActions::LineActions(LineSource& source, Playback& playback, QWidget* window)
    : open(makeAction(this, {Tr::tr("&Open recording…"), "open", {QKeySequence::Open}},
                      [this] {
                          if (const QString path = QFileDialog::getOpenFileName(
                                  m_window, Tr::tr("Open a raw capture or hex text"));
                              !path.isEmpty())
                              m_source.openFile(path);
                      })),
      paste(makeAction(this, {Tr::tr("&Paste hex"), "paste", {QKeySequence::Paste}},
                       [this] { m_source.openText(QApplication::clipboard()->text()); })),
      save(makeAction(this, {Tr::tr("&Save recording…"), "save"}, [this] { saveRecording(); })),
      savePng(
          makeAction(this, {Tr::tr("Save screen as P&NG…"), "picture"}, [this] { saveScreen(); })),
      clear(makeAction(this, {Tr::tr("C&lear the log"), "delete"}, [this] { m_source.clear(); })),
      standIn(makeAction(this, {Tr::tr("Stand &in for a panel…"), "play"},
                         [this] {
                             if (const auto settings = askHowToStandIn(m_window, m_source.baud()))
                                 m_source.standIn(*settings);
                         })),
      watch(makeAction(this, {Tr::tr("&Watch a line…"), "shown"},
                       [this] {
                           if (const auto settings = askWhatToWatch(m_window, m_source.baud()))
                               m_source.watch(*settings);
                       })),
      stop(makeAction(this, {Tr::tr("&Stop"), "stop"}, [this] { m_source.stop(); })),
      restart(makeAction(this, {Tr::tr("Switch the virtual panel &off and on"), "reset"},
                         [this] { m_source.restartPanel(); })),
      m_source(source), m_playback(playback), m_window(window)
{
    open->setIconText(Tr::tr("Open"));
    save->setIconText(Tr::tr("Save"));
    standIn->setIconText(Tr::tr("Stand in"));
    watch->setIconText(Tr::tr("Watch"));
    restart->setIconText(Tr::tr("Restart"));
    connect(&source, &LineSource::changed, this, &LineActions::refresh);
    connect(&playback, &Playback::grew, this, &LineActions::refresh);
    connect(&playback, &Playback::moved, this, &LineActions::refresh);
    refresh();
}

void LineActions::refresh()
{
    using Kind = LineSource::Kind;
    save->setEnabled(m_playback.recording().size() > 0);
    clear->setEnabled(m_playback.recording().size() > 0);
    stop->setEnabled(m_source.kind() != Kind::Recording);
    restart->setEnabled(m_source.kind() == Kind::StandIn || m_playback.isAlone());
}

void LineActions::saveRecording()
{
    const int form = askWhich(m_window, Tr::tr("Save the recording in which form?"),
                              Tr::tr("Raw bytes are just what the host sent. Hex text also has the "
                                     "times and the panel's replies. Both can be opened again."),
                              {Tr::tr("&Raw bytes"), Tr::tr("&Hex text"), Tr::tr("Cancel")});
    const QString path = form == 2 ? QString()
                                   : askWhereToSave(m_window, Tr::tr("Save recording"),
                                                    form == 0 ? "recording.bin" : "recording.txt",
                                                    form == 0 ? Tr::tr("Raw captures (*.bin)")
                                                              : Tr::tr("Hex text (*.txt)"));
    const Recording& recording = m_playback.recording();
    if (const auto saved = path.isEmpty()
                               ? Result<>()
                               : writeFile(path, form == 0 ? recording.hostBytes()
                                                           : ByteView(hexLogOf(recording)));
        !saved)
        showError(m_window, Tr::tr("The recording was not saved."), {saved.error()});
}

void LineActions::saveScreen()
{
    const QImage shown = toQImage(m_playback.panel().screen());
    const QString path =
        askWhereToSave(m_window, Tr::tr("Save screen"), "screen.png", Tr::tr("PNG images (*.png)"));
    if (const auto saved = path.isEmpty() ? Result<>() : writeFile(path, toPng(shown)); !saved)
        showError(m_window, Tr::tr("The screen was not saved."), {saved.error()});
}

} // namespace t5::ui
