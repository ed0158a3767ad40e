#pragma once

#include "engine/design/model/card_settings.h"
#include "ui/document/analysis.h"

#include <QWidget>

class QActionGroup;
class QMenu;
class QStackedWidget;

namespace t5::ui {

class PanelEditor;

/// The editors for the card's parts, which take the designer's place, and the tabs that lead to
/// them.
class Workspaces : public QWidget {
    Q_OBJECT

public:
    Workspaces(Document& document, const Analysis& analysis);

    /// Nothing for the designer.
    [[nodiscard]] std::optional<CardPart> current() const { return m_current; }
    void setCurrent(std::optional<CardPart> part);

    /// Shows it. The project must be for a T5L.
    PanelEditor& panel();
    /// Goes to where a problem is put right.
    void reveal(const Place& place);

    /// One for each workspace, the designer's first.
    [[nodiscard]] QList<QAction*> tabs() const;

Q_SIGNALS:
    void currentChanged();

private:
    void dropEditors();
    void followProject();

    Document& m_document;
    PanelFamily m_family = PanelFamily::T5uic1;
    QActionGroup* m_tabs;
    QStackedWidget* m_stack;
    std::optional<CardPart> m_current;
    /// Each is made when it is first shown.
    std::map<CardPart, QWidget*> m_editors;
};

} // namespace t5::ui
