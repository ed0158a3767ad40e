#pragma once

#include "ui/inspector/line_source.h"
#include "ui/t5l/listing_model.h"
#include "ui/t5l/set_document.h"

#include <QDockWidget>

class QLabel;
class QLineEdit;
class QToolBar;
class QTreeView;

namespace t5::ui {

class WiringView;

/// A debugger for the panel's 8051 program.
class CoreDock : public QDockWidget {
    Q_OBJECT

public:
    CoreDock(SetDocument& document, Playback& playback, LineSource& source);

    /// Gives a new panel the breakpoints and the levels at the pins.
    void applyTo(Device& panel) const;
    /// Reads the map file again. Breakpoints at a name move with it, and the others go.
    void takeNewProgram();

Q_SIGNALS:
    void noticed(const QString& news);

private:
    [[nodiscard]] QToolBar* makeToolBar();
    [[nodiscard]] QLineEdit* makeWatchField();
    void chooseMapFile();
    void refresh();
    void reveal(std::uint16_t address);

    SetDocument& m_document;
    Playback& m_playback;
    LineSource& m_source;
    ListingModel m_listing;
    t5l::Breakpoints m_breakpoints;
    /// Empty for the one beside the program.
    QString m_mapFile;
    /// The time of the pause that the listing has gone to.
    std::optional<t5l::Cycles> m_revealed;
    QAction* m_run = nullptr;
    QAction* m_pause = nullptr;
    QAction* m_step = nullptr;
    QLabel* m_state;
    QLabel* m_registers;
    QTreeView* m_view;
    WiringView* m_wiring;
    Deferred m_refresh;
};

} // namespace t5::ui
