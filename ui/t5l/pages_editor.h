#pragma once

#include "ui/inspector/line_source.h"
#include "ui/jobs/deferred.h"
#include "ui/t5l/set_document.h"
#include "ui/t5l/variable_table.h"

#include <QWidget>

class QListWidget;
class QTabWidget;

namespace t5::ui {

class ControlTree;
class PageView;

/// The running panel: its pages, its screen, its controls and variables, and its log.
class PagesEditor : public QWidget {
    Q_OBJECT

public:
    PagesEditor(SetDocument& document, Playback& playback, LineSource& source);

    [[nodiscard]] PageView& view() const { return *m_view; }
    [[nodiscard]] QTabWidget& views() const { return *m_tabs; }

Q_SIGNALS:
    void noticed(const QString& reason);

private:
    [[nodiscard]] const t5l::Panel& panel() const { return m_playback.panel().as<t5l::Panel>(); }
    [[nodiscard]] QWidget* makeVariablesTab();
    void showCard();
    void showScreen();
    void showDetails();
    void keepValues();

    SetDocument& m_document;
    Playback& m_playback;
    LineSource& m_source;
    VariableTable m_variables;
    QListWidget* m_pages;
    PageView* m_view;
    ControlTree* m_controls;

    QTabWidget* m_tabs;
    Deferred m_details;
    /// Gives the next page its thumbnail.
    Deferred m_thumbnails;
    int m_nextThumbnail = 0;
};

} // namespace t5::ui
