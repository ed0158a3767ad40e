#pragma once

// Small helpers for building windows. Users' text is always shown as plain text.

#include "engine/diagnostics/diagnostic.h"

#include <QAction>
#include <QKeySequence>

#include <functional>

class QAbstractItemView;
class QBoxLayout;
class QComboBox;
class QDialog;
class QDialogButtonBox;
class QLabel;
class QToolBar;
class QUndoStack;

namespace t5::ui {

struct ActionSpec {
    QString text;
    std::string_view icon = {};
    QList<QKeySequence> shortcuts = {};
};

/// The tool tip names the shortcut.
QAction* makeAction(QObject* parent, const ActionSpec& spec, std::function<void()> run);
QAction* makeToggle(QObject* parent, const ActionSpec& spec, bool checked,
                    std::function<void(bool)> toggled);

/// Undo and Redo.
[[nodiscard]] QList<QAction*> makeHistoryActions(QUndoStack& stack, QObject* parent);

/// Closes every window, until the user keeps one for its unsaved work.
[[nodiscard]] QAction* makeQuitAction(QObject* parent);
/// Close and Quit.
[[nodiscard]] QList<QAction*> makeClosingActions(QWidget* window);

/// Gives it as much of this size as its screen has room for, and moves it wholly onto the screen.
void fitToScreen(QWidget& window, QSize wanted);

/// With its text beside the icon.
void addWithCaption(QToolBar& bar, QAction* action);

/// Makes the editor that has the focus apply what was typed into it.
void commitPendingEdit();

[[nodiscard]] QLabel* plainLabel(const QString& text = {});
/// Wrapped and in a faint colour.
[[nodiscard]] QLabel* hintLabel(const QString& text);
[[nodiscard]] QLabel* headingLabel(const QString& text, double scale = 1.0);
/// For a tool tip, which would take anything like markup for rich text.
[[nodiscard]] QString asToolTip(const QString& text);
/// For a menu or a button, which would take "&" for a mnemonic.
[[nodiscard]] QString asCaption(QString text);

/// For a window that shows this document, and marks it when it is modified.
[[nodiscard]] QString windowTitleFor(QString name);

/// Lays `view` out in `panel` above a row of buttons. The actions' shortcuts work while the panel
/// has the focus, and they are the view's context menu.
QBoxLayout* layOutPanel(QWidget* panel, QAbstractItemView* view, const QList<QAction*>& actions);
/// Says what a view is for while it has no rows.
void showWhenEmpty(QAbstractItemView* view, const QString& text);

/// Greys an entry, and has it say why. An empty reason enables it.
void disableEntry(QComboBox& box, int index, const QString& reason);

/// Adds OK and Cancel at the end of the dialog's layout.
QDialogButtonBox* addDialogButtons(QDialog* dialog);

/// Adds the suffix of `suggestion` to a name that lacks it. Empty if the user cancels.
[[nodiscard]] QString askWhereToSave(QWidget* parent, const QString& title,
                                     const QString& suggestion, const QString& filter);

void inform(QWidget* parent, const QString& title, const QString& detail);
void showError(QWidget* parent, const QString& title, const Diagnostics& diagnostics);
/// All of them, in a list.
void showDiagnostics(QWidget* parent, const QString& title, const Diagnostics& diagnostics);

/// Asks whether to save the changes to `name`. False if the user wants to go on working, or `save`
/// fails.
[[nodiscard]] bool settleChanges(QWidget* parent, const QString& name,
                                 const std::function<bool()>& save);

/// Which answer closing a box stands for.
enum class Dismissal : std::uint8_t { IsLast, IsFirst };

/// Returns the index of the answer. Enter gives the first.
[[nodiscard]] int ask(QWidget* parent, const QString& question, const QString& detail,
                      const QStringList& answers, Dismissal dismissal = Dismissal::IsLast);
/// The same for a choice between forms of output, which warns of nothing.
[[nodiscard]] int askWhich(QWidget* parent, const QString& question, const QString& detail,
                           const QStringList& answers);

/// Of a Latin letter. The font's own average is twice that if it has Chinese.
[[nodiscard]] int letterWidth(const QWidget& widget);

} // namespace t5::ui
