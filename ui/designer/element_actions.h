#pragma once

#include "engine/design/edit/arrange.h"
#include "ui/document/document.h"
#include "ui/widgets/widgets.h"

class QMenu;

namespace t5::ui {

/// The commands that work on the selected elements.
class ElementActions : public QObject {
    Q_OBJECT

public:
    /// The shortcuts work while one of `views` has the focus. Other lists have their own Delete.
    ElementActions(Document& document, const QList<QWidget*>& views);

    void addEditingTo(QMenu& menu) const;
    void addArrangingTo(QMenu& menu) const;
    void showContextMenu(QPoint globalPosition);
    [[nodiscard]] const QList<QAction*>& alignment() const { return m_alignment; }
    /// Those that belong below the layer list.
    [[nodiscard]] const QList<QAction*>& layerActions() const { return m_layerActions; }

    /// Play mode switches them all off.
    void setEnabled(bool enabled);

Q_SIGNALS:
    void renameRequested();
    /// Its image is selected by then.
    void editorRequested(t5::CardPart part);

private:
    /// Says whether an action applies to these selected elements.
    using Applies = std::function<bool(const ElementList&)>;

    QAction* add(const ActionSpec& spec, const Applies& applies, std::function<void()> run);
    /// An action that is one edit, with its own name as the undo step's.
    QAction* addEdit(const ActionSpec& spec, const Applies& applies, Edit edit);
    void addEditing();
    void addStructure();
    void addStacking();
    void addAlignment();
    void addImageActionsTo(QMenu& menu);
    void refresh();

    void copy();
    void paste();
    void makeComponentOfSelection();

    Document& m_document;
    QList<QWidget*> m_views;
    std::vector<std::pair<QAction*, Applies>> m_all;
    QList<QAction*> m_editing;
    QList<QAction*> m_structure;
    QList<QAction*> m_stacking;
    QList<QAction*> m_alignment;
    QList<QAction*> m_layerActions;
    bool m_enabled = true;
};

} // namespace t5::ui
