#include "ui/widgets/widgets.h"

#include "engine/diagnostics/tr.h"
#include "ui/appearance/icons.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QStandardItemModel>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

QAction* createAction(QObject* parent, const ActionSpec& spec)
{
    auto* action = new QAction(spec.text, parent);
    // Chinese puts the access key in brackets, which only a menu has use for.
    static const QRegularExpression bracketedKey(R"(\(&\w\))");
    if (spec.text.contains(bracketedKey)) {
        action->setIconText(QString(spec.text).remove(bracketedKey));
        action->setToolTip(action->iconText());
    }
    if (!spec.icon.empty())
        action->setIcon(icon(spec.icon));
    action->setShortcuts(spec.shortcuts);
    if (!spec.shortcuts.isEmpty())
        action->setToolTip(fill("%1 (%2)", action->toolTip(),
                                action->shortcut().toString(QKeySequence::NativeText)));
    return action;
}

void setUpBox(QMessageBox& box, std::string_view sign, const QString& title, const QString& detail)
{
    box.setIconPixmap(icon(sign).pixmap({36, 36}, box.devicePixelRatio()));
    box.setWindowTitle(QStringLiteral("T5 Studio"));
    // The informative text ignores the format, so both parts go into the one text.
    box.setTextFormat(Qt::RichText);
    box.setText(fill("<p><b>%1</b></p><p style='white-space: pre-wrap'>%2</p>",
                     title.toHtmlEscaped(), detail.toHtmlEscaped()));
}

int askWithIcon(QWidget* parent, const char* iconName, const QString& question,
                const QString& detail, const QStringList& answers, Dismissal dismissal)
{
    const qsizetype safe = dismissal == Dismissal::IsLast ? answers.size() - 1 : 0;
    QMessageBox box(parent);
    setUpBox(box, iconName, question, detail);
    QList<QPushButton*> buttons;
    for (const QString& answer : answers) {
        const auto role =
            buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole;
        buttons << box.addButton(answer, buttons.size() == safe ? QMessageBox::RejectRole : role);
    }
    box.setDefaultButton(buttons.front());
    box.setEscapeButton(buttons[safe]);
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return static_cast<int>(chosen < 0 ? safe : chosen);
}

} // namespace

QAction* makeAction(QObject* parent, const ActionSpec& spec, std::function<void()> run)
{
    QAction* action = createAction(parent, spec);
    QObject::connect(action, &QAction::triggered, parent, std::move(run));
    return action;
}

QAction* makeToggle(QObject* parent, const ActionSpec& spec, bool checked,
                    std::function<void(bool)> toggled)
{
    QAction* action = createAction(parent, spec);
    action->setCheckable(true);
    action->setChecked(checked);
    QObject::connect(action, &QAction::toggled, parent, std::move(toggled));
    return action;
}

QList<QAction*> makeHistoryActions(QUndoStack& stack, QObject* parent)
{
    QAction* undo = stack.createUndoAction(parent, Tr::tr("&Undo"));
    undo->setIcon(icon("undo"));
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    QAction* redo = stack.createRedoAction(parent, Tr::tr("&Redo"));
    redo->setIcon(icon("redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    return {undo, redo};
}

QAction* makeQuitAction(QObject* parent)
{
    return makeAction(parent, {Tr::tr("&Quit"), {}, {Qt::CTRL | Qt::Key_Q}},
                      &QApplication::closeAllWindows);
}

QList<QAction*> makeClosingActions(QWidget* window)
{
    return {makeAction(window, {Tr::tr("&Close"), {}, {Qt::CTRL | Qt::Key_W}},
                       [window] { window->close(); }),
            makeQuitAction(window)};
}

void fitToScreen(QWidget& window, QSize wanted)
{
    // The frame is not known until the window shows.
    constexpr int titleBar = 40;
    const QRect room = window.screen()->availableGeometry().adjusted(0, 0, 0, -titleBar);
    const QSize size = wanted.boundedTo(room.size());
    window.resize(size);
    const QPoint corner(std::clamp(window.x(), room.x(), room.x() + room.width() - size.width()),
                        std::clamp(window.y(), room.y(), room.y() + room.height() - size.height()));
    // One that was never placed is left to the window manager.
    if (window.testAttribute(Qt::WA_Moved) && corner != window.pos())
        window.move(corner);
}

void addWithCaption(QToolBar& bar, QAction* action)
{
    bar.addAction(action);
    static_cast<QToolButton*>(bar.widgetForAction(action))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void commitPendingEdit()
{
    if (const QPointer<QWidget> editor = QApplication::focusWidget()) {
        editor->clearFocus();
        if (editor && editor->isVisible() && QApplication::focusWidget() == nullptr)
            editor->setFocus();
    }
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QString asToolTip(const QString& text)
{
    return "<p style='white-space: pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString asCaption(QString text)
{
    return text.replace('&', "&&");
}

QString windowTitleFor(QString name)
{
    // Qt takes "[*]" for the place of the mark that says "modified", unless it is doubled.
    return name.replace("[*]", "[*][*]") + "[*] — T5 Studio";
}

QBoxLayout* layOutPanel(QWidget* panel, QAbstractItemView* view, const QList<QAction*>& actions)
{
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    for (QAction* action : actions) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        view->addAction(action);
        if (!action->icon().isNull())
            bar->addAction(action);
    }
    view->setContextMenuPolicy(Qt::ActionsContextMenu);
    view->setFrameShape(QFrame::NoFrame);
    view->setTabKeyNavigation(false);
    panel->setFocusProxy(view);

    auto* footer = new QHBoxLayout;
    footer->addWidget(bar, 1);
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view);
    layout->addLayout(footer);
    bar->setVisible(!bar->actions().isEmpty());
    return footer;
}

void showWhenEmpty(QAbstractItemView* view, const QString& text)
{
    QLabel* label = hintLabel(text);
    label->setAlignment(Qt::AlignCenter);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view->viewport()))->addWidget(label);
    view->viewport()->layout()->setSizeConstraint(QLayout::SetNoConstraint);
    const QAbstractItemModel* model = view->model();
    const auto refresh = [label, model] { label->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, refresh);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, refresh);
    QObject::connect(model, &QAbstractItemModel::modelReset, label, refresh);
}

void disableEntry(QComboBox& box, int index, const QString& reason)
{
    QStandardItem* entry = static_cast<QStandardItemModel*>(box.model())->item(index);
    entry->setEnabled(reason.isEmpty());
    entry->setToolTip(reason.isEmpty() ? QString() : asToolTip(reason));
}

QDialogButtonBox* addDialogButtons(QDialog* dialog)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->layout()->addWidget(buttons);
    return buttons;
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter)
{
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    const QString suffix = '.' + dialog.defaultSuffix();
    if (path.endsWith(suffix, Qt::CaseInsensitive))
        return path;
    // Qt takes the end of "version 1.2" for a suffix, and so has not asked about this name.
    path += suffix;
    const bool isFree = !QFileInfo::exists(path) ||
                        ask(parent, Tr::tr("Replace the file?"), QDir::toNativeSeparators(path),
                            {Tr::tr("&Replace"), Tr::tr("Cancel")}) == 0;
    return isFree ? path : QString();
}

void inform(QWidget* parent, const QString& title, const QString& detail)
{
    QMessageBox box(parent);
    setUpBox(box, "ok", title, detail);
    box.exec();
}

void showError(QWidget* parent, const QString& title, const Diagnostics& diagnostics)
{
    constexpr std::size_t mostListed = 4;
    QStringList paragraphs;
    for (const Diagnostic& each :
         std::span(diagnostics).first(std::min(diagnostics.size(), mostListed)))
        paragraphs << (each.file.isEmpty()
                           ? each.message
                           : QDir::toNativeSeparators(each.file) + '\n' + each.message);
    if (diagnostics.size() > mostListed)
        paragraphs << fill(Tr::tr("And %1 more."), diagnostics.size() - mostListed);

    QMessageBox box(parent);
    setUpBox(box, hasErrors(diagnostics) ? "error" : "warning", title, paragraphs.join("\n\n"));
    box.exec();
}

void showDiagnostics(QWidget* parent, const QString& title, const Diagnostics& diagnostics)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(QStringLiteral("T5 Studio"));
    dialog.resize(680, 380);
    auto* list = new QListWidget;
    list->setWordWrap(true);
    list->setSpacing(2);
    list->setResizeMode(QListView::Adjust);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Diagnostic& each : diagnostics)
        new QListWidgetItem(icon(each.code.severity),
                            QFileInfo(each.file).fileName() + ": " + each.message, list);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(headingLabel(title));
    layout->addWidget(list);
    layout->addWidget(buttons);
    buttons->setFocus();
    dialog.exec();
}

bool settleChanges(QWidget* parent, const QString& name, const std::function<bool()>& save)
{
    const int answer = ask(parent, fill(Tr::tr("Save the changes to \"%1\"?"), name),
                           Tr::tr("They are lost if you discard them."),
                           {Tr::tr("&Save"), Tr::tr("&Discard"), Tr::tr("Cancel")});
    return answer == 0 ? save() : answer == 1;
}

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers,
        Dismissal dismissal)
{
    return askWithIcon(parent, "warning", question, detail, answers, dismissal);
}

int askWhich(QWidget* parent, const QString& question, const QString& detail,
             const QStringList& answers)
{
    return askWithIcon(parent, "export", question, detail, answers, Dismissal::IsLast);
}

int letterWidth(const QWidget& widget)
{
    const QFontMetrics metrics = widget.fontMetrics();
    return std::min(metrics.averageCharWidth(), metrics.horizontalAdvance('x'));
}

} // namespace t5::ui
