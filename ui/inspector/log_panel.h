#pragma once

#include "ui/inspector/log_model.h"
#include "ui/inspector/playback.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QTableView;

namespace t5::ui {

/// The log of frames with its filter. Its current row is the playback's place.
class LogPanel : public QWidget {
    Q_OBJECT

public:
    explicit LogPanel(Playback& playback);

    /// To the next or the previous row that the filter lets through.
    void step(int rows);
    /// Lifts the filter if it hides this entry.
    void reveal(std::size_t entry);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void applyFilter();
    void followPlayback();
    void takeChoice();
    void copySelected();

    Playback& m_playback;
    LogModel m_model;
    QLineEdit* m_words;
    QCheckBox* m_onlyWarnings;
    QTableView* m_table;
    Deferred m_filtering;
    Deferred m_choosing;
};

} // namespace t5::ui
