#include "tests/ui/studio.h"

#include "engine/pixels/qt_images.h"
#include "ui/widgets/banner.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QWindow>

namespace t5::test {

Studio::Studio()
{
    ui::AssetFeed::patience = std::chrono::minutes(1);
    ui::AssetFeed::waitsForBaking = true;
    QObject::connect(&m_dialogWatch, &QTimer::timeout, [this] { handleDialog(); });
    m_dialogWatch.start(5);
    window.resize(1900, 1050);
    window.show();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
}

Studio::~Studio()
{
    EXPECT_TRUE(dialogsAreDone()) << "a dialog that was expected did not open";
    QSettings().clear();
    for (QWidget* top : QApplication::topLevelWidgets()) {
        if (top->inherits("t5::ui::LoneFileWindow"))
            top->deleteLater();
    }
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void Studio::handleDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    // Whether a job shows its progress depends on the machine's load.
    if (dialog == nullptr || !dialog->isActiveWindow() || dialog->objectName() == "progress")
        return;
    if (m_script.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        ADD_FAILURE() << "unexpected dialog: "
                      << (box != nullptr ? box->text() : dialog->windowTitle()).toStdString();
        dialog->reject();
        return;
    }
    const auto handler = std::move(m_script.front());
    m_script.pop_front();
    handler(*dialog);
}

void Studio::answerFileDialog(const QString& path)
{
    onDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(name, nullptr);
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void Studio::dragIn(QWidget* widget, QPoint from, QPoint to)
{
    QWidget* top = widget->window();
    QTest::mousePress(top->windowHandle(), Qt::LeftButton, {}, widget->mapTo(top, from));
    QTest::mouseMove(top->windowHandle(), widget->mapTo(top, to));
    QTest::mouseRelease(top->windowHandle(), Qt::LeftButton, {}, widget->mapTo(top, to));
    settle();
}

void Studio::answerInput(const QString& text)
{
    onDialog([text](QWidget& dialog) {
        if (auto* input = dynamic_cast<QInputDialog*>(&dialog))
            input->setTextValue(text);
        else
            QTest::keyClicks(dialog.focusWidget(), text);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
}

void Studio::answerMessage(const QString& expectedText, const QString& button)
{
    onDialog([=](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        EXPECT_THAT(box.text().toStdString(), testing::HasSubstr(expectedText.toStdString()));
        for (QAbstractButton* each : box.buttons()) {
            if (each->text().remove('&') == button)
                QTest::mouseClick(each, Qt::LeftButton);
        }
    });
}

QString Studio::open(Design design)
{
    QString path = scratch.path("project/test.t5proj");
    EXPECT_TRUE(saveProject(design.project, design.images, path));
    window.start(path);
    settle();
    canvas().setZoom(2);
    return path;
}

void Studio::settle(int milliseconds)
{
    QTest::qWait(milliseconds);
    for (int round = 0; round < 3; ++round)
        QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

Color Studio::pixel(Point p)
{
    return toColor(canvas().feed().image().pixelColor(p.x, p.y));
}

QPoint Studio::at(Point p)
{
    return canvas().view().toView(p).toPoint();
}

void Studio::click(Point p, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseClick(window.windowHandle(), Qt::LeftButton, modifiers,
                      canvas().viewport()->mapTo(&window, at(p)));
    settle();
}

void Studio::doubleClick(Point p)
{
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {},
                       canvas().viewport()->mapTo(&window, at(p)));
    settle();
}

void Studio::drag(Point from, Point to, Qt::KeyboardModifiers modifiers)
{
    dragInView(at(from), at(to), modifiers);
}

void Studio::dragInView(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers, bool release,
                        Qt::MouseButton button)
{
    QWindow* target = window.windowHandle();
    const QPoint offset = canvas().viewport()->mapTo(&window, QPoint());
    QTest::mousePress(target, button, {}, offset + from);
    // QTest::mouseMove() cannot hold modifiers.
    for (int step = 1; step <= 4; ++step)
        QTest::mouseEvent(QTest::MouseMove, target, Qt::NoButton, modifiers,
                          offset + from + (to - from) * step / 4);
    if (release)
        QTest::mouseRelease(target, button, modifiers, offset + to);
    settle();
}

void Studio::wheel(Point p, int clicks, Qt::KeyboardModifiers modifiers)
{
    QWheelEvent event(at(p), canvas().viewport()->mapToGlobal(at(p)), {}, {0, 120 * clicks}, {},
                      modifiers, Qt::NoScrollPhase, false);
    QApplication::sendEvent(canvas().viewport(), &event);
    settle();
}

void Studio::drop(QWidget* target, QPoint position, const QMimeData& data)
{
    const QPoint inWindow = target->mapTo(target->window(), position);
    QDragEnterEvent enter(inWindow, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QDropEvent release(inWindow, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(target->window()->windowHandle(), &enter);
    QApplication::sendEvent(target->window()->windowHandle(), &release);
    settle();
}

QWidget* Studio::focusedWidget()
{
    QWidget* top = QApplication::activePopupWidget();
    if (top == nullptr) {
        // There is no window manager to give the focus back when a dialog closes.
        top = QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget()
                                                           : front;
        top->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(top));
    }
    return top->focusWidget() != nullptr ? top->focusWidget() : top;
}

void Studio::key(QKeyCombination combination)
{
    QTest::keyClick(focusedWidget(), combination.key(), combination.keyboardModifiers());
    settle();
}

void Studio::type(const QString& text)
{
    for (const QChar c : text)
        QTest::keyClick(focusedWidget(), c.toLatin1());
    settle();
}

QWidget* Studio::findWidget(const QString& name, const QWidget& within)
{
    settle();
    for (QWidget* widget : within.findChildren<QWidget*>()) {
        if (widget->isVisible() &&
            (widget->accessibleName() == name || widget->objectName() == name) &&
            !widget->inherits("QDockWidget"))
            return widget;
    }
    throw std::runtime_error("no visible widget " + name.toStdString());
}

void Studio::clickRow(const QString& list, const QString& text, int column)
{
    auto* view = find<QAbstractItemView>(list);
    const QModelIndex index =
        view->model()
            ->match(view->model()->index(0, 0), Qt::DisplayRole, text, 1,
                    Qt::MatchContains | Qt::MatchCaseSensitive | Qt::MatchRecursive)
            .value(0);
    ASSERT_TRUE(index.isValid()) << text.toStdString();
    view->scrollTo(index);
    const QRect cell = view->visualRect(index.siblingAtColumn(column));
    QTest::mouseClick(front->windowHandle(), Qt::LeftButton, {},
                      view->viewport()->mapTo(front, QPoint(cell.left() + 10, cell.center().y())));
    settle();
}

void Studio::choose(const QString& text)
{
    QList<QAction*> actions = front->findChildren<QAction*>();
    for (const QWidget* widget : front->findChildren<QWidget*>())
        actions << widget->actions();
    const auto found = std::ranges::find_if(actions, [&](const QAction* action) {
        return action->isEnabled() && action->text().remove('&') == text;
    });
    ASSERT_NE(found, actions.end()) << text.toStdString();
    (*found)->trigger();
    settle();
}

void Studio::setField(const QString& name, const QString& text)
{
    find(name)->setFocus();
    key(Qt::CTRL | Qt::Key_A);
    type(text);
    key(Qt::Key_Return);
}

void Studio::press(const QString& name)
{
    find<QAbstractButton>(name)->click();
    settle();
}

void Studio::pick(const QString& name, const QString& text)
{
    auto* box = find<QComboBox>(name);
    box->setCurrentIndex(box->findText(text, Qt::MatchContains));
    Q_EMIT box->activated(box->currentIndex());
    settle();
}

QString Studio::textOf(const QString& name)
{
    return find<QLabel>(name)->text();
}

QString Studio::bannerText()
{
    QString text;
    for (const ui::Banner* banner : front->findChildren<ui::Banner*>()) {
        for (const QLabel* label : banner->findChildren<QLabel*>())
            text += label->isVisible() ? label->text() : QString();
    }
    return text;
}

} // namespace t5::test
